//! The dynamic load combination factors of the cargo region (Tables 7.6.4 to 7.6.7).

use Heading::{Beam, Head, Oblique};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Head,
    Oblique,
    Beam,
}

#[derive(Debug)]
pub struct Factors {
    pub name: &'static str,
    pub heading: Heading,
    pub f_mv: f64,
    pub f_mh: f64,
    /// Port, centre and starboard tank.
    pub f_v: [f64; 3],
    pub f_t: f64,
    /// Port, centre and starboard tank; then a centre ballast tank.
    pub f_lng: [f64; 4],
    pub f_ctr: f64,
    /// Port and starboard.
    pub f_bilge: [f64; 2],
    pub f_WL: [f64; 2],
}

pub struct Table {
    pub clause: &'static str,
    pub cases: &'static [Factors],
}

/// A case as tabulated, or with all its factors negated (7/6.5.1.3).
#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub factors: &'static Factors,
    pub clause: &'static str,
    pub sign: f64,
}

impl Table {
    /// Table 7.6.3. `forward` is for tanks whose centre of gravity lies at or forward of 0.85 L.
    pub fn of(forward: bool, ballast: bool) -> &'static Table {
        [[&LOADED, &BALLAST], [&FORWARD_LOADED, &FORWARD_BALLAST]][usize::from(forward)][usize::from(ballast)]
    }

    pub fn both_ways(&'static self) -> impl Iterator<Item = Case> + Clone {
        [1.0, -1.0]
            .into_iter()
            .flat_map(move |sign| self.cases.iter().map(move |factors| Case { factors, clause: self.clause, sign }))
    }
}

impl Case {
    /// 7/6.3.1.1
    pub fn f_beta(&self) -> f64 {
        if self.factors.heading == Beam { 0.8 } else { 1.0 }
    }

    pub fn sea(&self) -> &'static str {
        ["head sea", "oblique sea", "beam sea"][self.factors.heading as usize]
    }

    /// A tabulated factor with this case's sign.
    pub fn signed(&self, factor: f64) -> f64 {
        self.sign * factor + 0.0
    }
}

/// `sea` is the centreline, then bilge and waterline to port, then the same to starboard.
const fn case(
    name: &'static str,
    heading: Heading,
    moments: [f64; 2],
    f_v: [f64; 3],
    f_t: f64,
    f_lng: [f64; 4],
    sea: [f64; 5],
) -> Factors {
    Factors {
        name,
        heading,
        f_mv: moments[0],
        f_mh: moments[1],
        f_v,
        f_t,
        f_lng,
        f_ctr: sea[0],
        f_bilge: [sea[1], sea[3]],
        f_WL: [sea[2], sea[4]],
    }
}

#[rustfmt::skip]
static LOADED: Table = Table { clause: "Table 7.6.4", cases: &[
    case("1", Head, [1.0, 0.0], [-0.2, -0.2, -0.2], 0.0, [0.3, 0.3, 0.3, 0.3], [0.7, 0.3, 0.3, 0.3, 0.3]),
    case("2", Head, [-1.0, 0.0], [0.5, 0.5, 0.5], 0.0, [-0.6, -0.6, -0.6, -0.6], [-0.6, -0.2, -0.3, -0.2, -0.3]),
    case("3", Head, [0.5, 0.0], [-0.4, -0.4, -0.4], 0.0, [1.0, 1.0, 1.0, 1.0], [0.2, 0.1, 0.1, 0.1, 0.1]),
    case("4a", Oblique, [-0.2, 1.0], [-0.1, -0.1, -0.1], 0.0, [-0.4, -0.3, -0.2, -0.3], [-0.3, -0.1, -0.1, -0.4, -0.6]),
    case("4b", Oblique, [-0.2, -1.0], [-0.1, -0.1, -0.1], 0.0, [-0.2, -0.3, -0.4, -0.3], [-0.3, -0.4, -0.6, -0.1, -0.1]),
    case("5a", Beam, [-0.1, -0.1], [0.2, 0.5, 0.6], 1.0, [-0.1, -0.1, -0.1, -0.1], [0.5, -0.3, -0.2, 0.8, 0.5]),
    case("5b", Beam, [-0.1, 0.1], [0.6, 0.5, 0.2], -1.0, [-0.1, -0.1, -0.1, -0.1], [0.5, 0.8, 0.5, -0.3, -0.2]),
    case("6a", Beam, [-0.2, 0.0], [0.8, 1.0, 1.0], 0.5, [-0.5, -0.5, -0.5, -0.5], [1.0, 0.4, 0.4, 0.9, 0.8]),
    case("6b", Beam, [-0.2, 0.0], [1.0, 1.0, 0.8], -0.5, [-0.5, -0.5, -0.5, -0.5], [1.0, 0.9, 0.8, 0.4, 0.4]),
    case("7a", Beam, [-0.3, 0.0], [0.8, 1.0, 1.0], 0.6, [-0.6, -0.6, -0.6, -0.6], [0.9, 0.4, 0.4, 1.0, 1.0]),
    case("7b", Beam, [-0.3, 0.0], [1.0, 1.0, 0.8], -0.6, [-0.6, -0.6, -0.6, -0.6], [0.9, 1.0, 1.0, 0.4, 0.4]),
] };

#[rustfmt::skip]
static BALLAST: Table = Table { clause: "Table 7.6.5", cases: &[
    case("1", Head, [1.0, 0.0], [-0.1, -0.1, -0.1], 0.0, [0.2, 0.2, 0.2, 0.2], [1.0, 0.3, 0.3, 0.3, 0.3]),
    case("2", Head, [-1.0, 0.0], [0.4, 0.4, 0.4], 0.0, [-0.1, -0.1, -0.1, -0.1], [-0.8, -0.2, -0.2, -0.2, -0.2]),
    case("3", Head, [0.4, 0.0], [-0.2, -0.2, -0.2], 0.0, [1.0, 1.0, 1.0, 1.0], [0.3, 0.1, 0.1, 0.1, 0.1]),
    case("4a", Oblique, [-0.4, 1.0], [0.1, 0.1, 0.1], 0.0, [-0.6, -0.6, -0.4, -0.4], [-0.5, 0.0, 0.0, -0.4, -0.6]),
    case("4b", Oblique, [-0.4, -1.0], [0.1, 0.1, 0.1], 0.0, [-0.4, -0.6, -0.6, -0.4], [-0.5, -0.4, -0.6, 0.0, 0.0]),
    case("5a", Beam, [-0.1, 0.1], [0.1, 0.5, 0.8], 1.0, [0.0, 0.0, 0.0, 0.0], [0.3, -0.4, -0.4, 0.9, 0.7]),
    case("5b", Beam, [-0.1, -0.1], [0.8, 0.5, 0.1], -1.0, [0.0, 0.0, 0.0, 0.0], [0.3, 0.9, 0.7, -0.4, -0.4]),
    case("6a", Beam, [-0.2, -0.1], [0.7, 1.0, 1.0], 0.8, [-0.2, -0.2, -0.2, -0.2], [0.8, 0.3, 0.2, 0.9, 0.9]),
    case("6b", Beam, [-0.2, 0.1], [1.0, 1.0, 0.7], -0.8, [-0.2, -0.2, -0.2, -0.2], [0.8, 0.9, 0.9, 0.3, 0.2]),
    case("7a", Beam, [-0.2, -0.2], [0.6, 1.0, 1.0], 0.6, [-0.1, -0.1, -0.1, -0.1], [0.4, 0.2, 0.2, 0.9, 1.0]),
    case("7b", Beam, [-0.2, 0.2], [1.0, 1.0, 0.6], -0.6, [-0.1, -0.1, -0.1, -0.1], [0.4, 0.9, 1.0, 0.2, 0.2]),
] };

#[rustfmt::skip]
static FORWARD_LOADED: Table = Table { clause: "Table 7.6.6", cases: &[
    case("1", Head, [-0.7, 0.0], [0.7, 0.7, 0.7], 0.0, [-0.8, -0.8, -0.8, -0.8], [1.0, 0.6, 0.3, 0.6, 0.3]),
    case("2", Head, [0.9, 0.0], [-0.6, -0.6, -0.6], 0.0, [1.0, 1.0, 1.0, 1.0], [-0.9, -0.7, -0.5, -0.7, -0.5]),
    case("3a", Oblique, [0.3, -0.2], [-0.6, -0.6, -0.6], -0.4, [1.0, 0.8, 0.6, 0.8], [-0.4, -0.2, -0.2, -0.6, -0.9]),
    case("3b", Oblique, [0.3, 0.2], [-0.6, -0.6, -0.6], 0.4, [0.6, 0.8, 1.0, 0.8], [-0.4, -0.6, -0.9, -0.2, -0.2]),
    case("4a", Oblique, [-0.6, 0.2], [0.7, 0.7, 0.7], 0.1, [-1.0, -1.0, -0.9, -1.0], [1.0, 0.6, 0.4, 0.9, 0.8]),
    case("4b", Oblique, [-0.6, -0.2], [0.7, 0.7, 0.7], -0.1, [-0.9, -1.0, -1.0, -1.0], [1.0, 0.9, 0.8, 0.6, 0.4]),
    case("5a", Oblique, [-0.3, -0.1], [0.9, 0.9, 1.0], 0.7, [-0.5, -0.5, -0.5, -0.5], [0.8, 0.5, 0.4, 1.0, 0.9]),
    case("5b", Oblique, [-0.3, 0.1], [1.0, 0.9, 0.9], -0.7, [-0.5, -0.5, -0.5, -0.5], [0.8, 1.0, 0.9, 0.5, 0.4]),
    case("6a", Oblique, [-0.4, 0.2], [0.7, 0.7, 0.7], 0.5, [-1.0, -1.0, -0.7, -1.0], [0.5, 0.3, 0.2, 0.7, 1.0]),
    case("6b", Oblique, [-0.4, -0.2], [0.7, 0.7, 0.7], -0.5, [-0.7, -1.0, -1.0, -1.0], [0.5, 0.7, 1.0, 0.3, 0.2]),
    case("7a", Beam, [-0.4, -0.1], [0.9, 1.0, 1.0], 0.6, [-0.5, -0.5, -0.5, -0.5], [0.8, 0.5, 0.4, 1.0, 0.9]),
    case("7b", Beam, [-0.4, 0.1], [1.0, 1.0, 0.9], -0.6, [-0.5, -0.5, -0.5, -0.5], [0.8, 1.0, 0.9, 0.5, 0.4]),
    case("8a", Beam, [-0.1, -0.5], [0.3, 0.4, 0.6], 1.0, [-0.1, -0.1, -0.1, -0.1], [0.4, -0.1, -0.2, 0.8, 0.6]),
    case("8b", Beam, [-0.1, 0.5], [0.6, 0.4, 0.3], -1.0, [-0.1, -0.1, -0.1, -0.1], [0.4, 0.8, 0.6, -0.1, -0.2]),
] };

#[rustfmt::skip]
static FORWARD_BALLAST: Table = Table { clause: "Table 7.6.7", cases: &[
    case("1", Head, [-0.8, 0.0], [0.7, 0.7, 0.7], 0.0, [-0.9, -0.9, -0.9, -0.9], [1.0, 0.5, 0.3, 0.5, 0.3]),
    case("2", Head, [0.9, 0.0], [-0.6, -0.6, -0.6], 0.0, [1.0, 1.0, 1.0, 1.0], [-0.7, -0.4, -0.2, -0.4, -0.2]),
    case("3a", Oblique, [0.7, -0.4], [-0.7, -0.7, -0.7], 0.0, [1.0, 1.0, 1.0, 1.0], [-0.9, -0.3, -0.1, -0.7, -0.6]),
    case("3b", Oblique, [0.7, 0.4], [-0.7, -0.7, -0.7], 0.0, [1.0, 1.0, 1.0, 1.0], [-0.9, -0.7, -0.6, -0.3, -0.1]),
    case("4a", Oblique, [-1.0, 0.0], [0.4, 0.4, 0.4], 0.0, [-0.6, -0.6, -0.6, -0.6], [1.0, 0.6, 0.4, 0.6, 0.4]),
    case("4b", Oblique, [-1.0, 0.0], [0.4, 0.4, 0.4], 0.0, [-0.6, -0.6, -0.6, -0.6], [1.0, 0.6, 0.4, 0.6, 0.4]),
    case("5a", Oblique, [-0.2, -0.5], [0.3, 0.6, 0.8], 0.9, [-0.5, -0.3, 0.2, -0.3], [0.6, -0.3, -0.3, 1.0, 0.9]),
    case("5b", Oblique, [-0.2, 0.5], [0.8, 0.6, 0.3], -0.9, [0.2, -0.3, -0.5, -0.3], [0.6, 1.0, 0.9, -0.3, -0.3]),
    case("6a", Oblique, [-0.3, 0.3], [0.7, 0.9, 0.7], 0.2, [-0.9, -0.9, -0.6, -0.9], [0.6, 0.2, 0.1, 0.9, 1.0]),
    case("6b", Oblique, [-0.3, -0.3], [0.7, 0.9, 0.7], -0.2, [-0.6, -0.9, -0.9, -0.9], [0.6, 0.9, 1.0, 0.2, 0.1]),
    case("7a", Beam, [-0.1, -0.4], [0.5, 1.0, 1.0], 0.7, [0.0, 0.0, 0.0, 0.0], [0.4, 0.2, 0.2, 0.8, 0.8]),
    case("7b", Beam, [-0.1, 0.4], [1.0, 1.0, 0.5], -0.7, [0.0, 0.0, 0.0, 0.0], [0.4, 0.8, 0.8, 0.2, 0.2]),
    case("8a", Beam, [-0.1, -0.4], [0.0, 0.4, 0.7], 1.0, [0.0, 0.0, 0.0, 0.0], [0.2, -0.3, -0.4, 0.7, 0.7]),
    case("8b", Beam, [-0.1, 0.4], [0.7, 0.4, 0.0], -1.0, [0.0, 0.0, 0.0, 0.0], [0.2, 0.7, 0.7, -0.3, -0.4]),
] };

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_b_case_mirrors_its_a_case() {
        for table in [&LOADED, &BALLAST, &FORWARD_LOADED, &FORWARD_BALLAST] {
            for a in table.cases {
                let twin = a.name.replace('a', "-").replace('b', "a").replace('-', "b");
                let b = table.cases.iter().find(|case| case.name == twin).unwrap();
                assert_eq!((a.f_mv, a.f_mh, a.f_t, a.f_ctr), (b.f_mv, -b.f_mh, -b.f_t, b.f_ctr), "{}", a.name);
                assert_eq!(a.f_v, [b.f_v[2], b.f_v[1], b.f_v[0]]);
                assert_eq!(a.f_lng, [b.f_lng[2], b.f_lng[1], b.f_lng[0], b.f_lng[3]]);
                assert_eq!((a.f_bilge[0], a.f_WL[0]), (b.f_bilge[1], b.f_WL[1]));
            }
        }
    }
}
