use std::collections::HashSet;

use crate::harness::*;

#[test]
fn each_option_changes_the_drawing() {
    let folder = Folder::of(TANKER);
    let options = ["", "--theme dark", "--colour-by thickness", "--colour-by grade", "--color-by corrosion"];
    let drawings = options.map(|option| folder.run(&format!("draw a.ship {option}")).exits(0).prints(KEEL).stdout);
    assert_eq!(drawings.iter().collect::<HashSet<_>>().len(), options.len());
    assert_eq!(folder.run("draw a.ship -o a.svg").exits(0).stdout, "");
    assert_eq!(folder.read("a.svg"), drawings[0]);
}

#[test]
fn a_section_is_chosen_by_name() {
    let folder = Folder::of(&format!("{BOX}section twin {{\n  based_on = box\n}}\n"));
    folder.run("draw a.ship").exits(0).prints("box/walls/A");
    folder.run("draw a.ship --section twin").exits(0).prints("twin/walls/A");
    folder.run("draw a.ship --section aft").exits(2).complains("the ship has `box` and `twin`");
}

#[test]
fn faulty_geometry_is_drawn_with_a_warning() {
    let folder = Folder::of(&TANKER.replacen("path = (0, 0) ->", "path = (0.5, 0) ->", 1));
    folder.run("draw a.ship").exits(0).prints("<svg").complains("incomplete");
}

#[test]
fn what_cannot_be_drawn_is_trouble() {
    Folder::of(BOX).run("draw a.ship -o a.png").exits(2).complains(".svg");
    Folder::of(tanker_in_two().0).run("draw a.ship").exits(2).complains("no `section`");
}
