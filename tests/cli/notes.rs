//! Interpretations, answers and amendments, where the command line shows them.

use crate::harness::*;

#[test]
fn a_rules_page_lists_them_by_number() {
    let folder = Folder::with(&[]);
    folder.run("explain primary-shear").exits(0).prints("CI-T4").prints("CI-T6").prints("Answer 577");
    folder.run("explain plate-buckling").exits(0).prints("Amendment to 8/1.4.2.6");
    folder.run("explain quay-zone").exits(0).omits("Interpretations");
}

#[test]
fn a_worked_calculation_lists_them() {
    let folder = Folder::of(TANKER);
    folder.run("explain a.ship ship --rule proportions").exits(0).prints("CI-T7: The rules bind");
}
