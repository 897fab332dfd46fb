//! Sections that start from another.

use crate::*;

fn derived(body: &str) -> Read {
    read(&format!("{TANKER}section aft {{\n  based_on = mid\n  x = 82\n{body}\n}}\n"))
}

#[test]
fn a_new_property_keeps_the_inherited_size() {
    let section = derived("panel bottom {\n strake K, to y 3\n}").sound();
    assert_eq!((section.strakes[0].thickness, section.strakes[0].to), (18.0, 3.0));
    derived("panel bottom {\n strake K\n strake N, to y 3\n}").says(&["at `N`", "`strake` needs `=`"]);
}

#[test]
fn a_new_size_keeps_the_inherited_place() {
    let section = derived("panel bottom {\n strake K = 15 A\n stiffeners BL = FB 300x20 A\n}").sound();
    assert_eq!(
        (section.x, section.strakes[0].thickness, section.strakes[0].to, section.strakes[1].thickness),
        (82.0, 15.0, 2.0, 16.0)
    );
    assert_eq!(
        (section.groups[0].profile.to_string(), section.groups[0].longitudinals().count()),
        ("FB 300x20".into(), 13)
    );
}

#[test]
fn a_row_that_says_where_it_stands_replaces_the_old_one() {
    let section =
        derived("panel bottom {\n stiffeners BL = FB 300x20 A, at y 3\n stiffeners BL = FB 300x20 A, at y 6\n}")
            .sound();
    assert_eq!(
        section.longitudinals[..2].iter().map(|member| (member.number, member.root.y)).collect::<Vec<_>>(),
        [(1, 3.0), (2, 6.0)]
    );
    assert_eq!(section.longitudinals.len(), 2 + 15);
}

#[test]
fn strakes_can_be_inserted_and_removed() {
    let names =
        |body| derived(body).sound().strakes.iter().take(3).map(|strake| strake.name.clone()).collect::<Vec<_>>();
    assert_eq!(names("panel bottom {\n strake K = 18 AH32, width 1\n strake N = 17 A, to y 5\n}"), ["K", "N", "A"]);
    assert_eq!(names("panel bottom {\n remove K\n}"), ["A", "B", "S"]);
    derived("remove keel").says(&["no inherited `keel` to remove"]);
}

#[test]
fn place_and_waivers_are_not_inherited() {
    let text = format!("{TANKER}section aft {{\n  based_on = mid\n}}\n")
        .replace("x = 90", "x = 90\n  allow \"slenderness\", because \"agreed\"");
    let found = read(&text);
    found.says(&["section `aft` needs `x`"]);
    assert_eq!([found.sections[0].waivers.len(), found.sections[1].waivers.len()], [1, 0]);
}

#[test]
fn a_missing_or_circular_base_is_one_error() {
    read(&format!("{TANKER}section aft, based_on mdi, x 82")).says(&["no section `mdi`", "`mid`"]);
    read(&format!("{TANKER}section a, based_on b, x 82\nsection b, based_on a, x 83")).says(&["based on itself"]);
}
