//! Writes small OCX models, in the ways that exporters do.

pub type Point = [f64; 2];

#[derive(Clone, Copy)]
pub struct Exporter {
    pub version: &'static str,
    /// The id of its unit of length, and how many make a metre.
    pub length: (&'static str, f64),
    /// Whether it refers to catalogues by GUID alone.
    pub by_guid: bool,
}

pub const USUAL: Exporter = Exporter { version: "3.0.0", length: ("Um", 1.0), by_guid: false };
pub const AFT: f64 = 40.0;
pub const FORWARD: f64 = 60.0;
/// The bilge runs from the first to the last, about (8, 2).
pub const BILGE: [Point; 3] = [[8.0, 0.0], [9.2, 0.4], [10.0, 2.0]];

const UNITS: &str = r#"<u:UnitsML xmlns:u="urn:units"><u:UnitSet>
<u:Unit xml:id="u1"><u:RootUnits><u:EnumeratedRootUnit unit="meter" prefix="m"/></u:RootUnits></u:Unit>
<u:Unit xml:id="u2"><u:RootUnits><u:EnumeratedRootUnit unit="inch" powerNumerator="1"/></u:RootUnits></u:Unit>
<u:Unit xml:id="u3"><u:UnitSymbol type="cm"/></u:Unit>
<u:Unit xml:id="u4"><u:RootUnits><u:EnumeratedRootUnit unit="newton" prefix="k"/>
<u:EnumeratedRootUnit unit="meter" powerNumerator="-2"/></u:RootUnits></u:Unit>
</u:UnitSet></u:UnitsML>"#;

pub fn element(name: &str, attributes: &str, inside: &str) -> String {
    format!("<ocx:{name} {attributes}>{inside}</ocx:{name}>\n")
}

pub fn quantity(name: &str, value: f64, unit: &str) -> String {
    element(name, &format!(r#"numericvalue="{value}" unit="{unit}""#), "")
}

pub fn mirrored(points: &[Point]) -> Vec<Point> {
    points.iter().map(|&[y, z]| [-y, z]).collect()
}

impl Exporter {
    pub fn metres(self, name: &str, value: f64) -> String {
        quantity(name, value * self.length.1, self.length.0)
    }

    pub fn point(self, name: &str, x: f64, [y, z]: Point) -> String {
        if self.version.starts_with('2') {
            return element(name, "", &(self.metres("X", x) + &self.metres("Y", y) + &self.metres("Z", z)));
        }
        let [x, y, z] = [x, y, z].map(|own| own * self.length.1);
        element(name, &format!(r#"coordinates="{x} {y} {z}" unit="{}""#, self.length.0), "")
    }

    pub fn direction(self, name: &str, x: f64, [y, z]: Point) -> String {
        match self.version.starts_with('2') {
            true => element(name, &format!(r#"x="{x}" y="{y}" z="{z}""#), ""),
            false => element(name, &format!(r#"direction="{x} {y} {z}""#), ""),
        }
    }

    fn reference(self, name: &str, id: &str, inside: &str) -> String {
        // Some exporters give every reference one GUID.
        let naming = if self.by_guid {
            format!(r#"ocx:GUIDRef="{{G-{id}}}""#)
        } else {
            format!(r#"localRef="{id}" ocx:GUIDRef="g-mild""#)
        };
        element(name, &naming, inside)
    }

    pub fn line(self, from: (f64, Point), to: (f64, Point)) -> String {
        element("Line3D", "", &(self.point("StartPoint", from.0, from.1) + &self.point("EndPoint", to.0, to.1)))
    }

    pub fn polyline(self, points: impl IntoIterator<Item = (f64, Point)>) -> String {
        element("PolyLine3D", "", &points.into_iter().map(|(x, at)| self.point("Point3D", x, at)).collect::<String>())
    }

    pub fn arc(self, x: f64, points: &[Point]) -> String {
        let names = ["StartPoint", "IntermediatePoint", "EndPoint"];
        element(
            "CircumArc3D",
            "",
            &names.iter().zip(points).map(|(name, &at)| self.point(name, x, at)).collect::<String>(),
        )
    }

    pub fn nurbs(self, x: f64, degree: usize, knots: &str, controls: &[(Point, f64)]) -> String {
        let control = |&(at, weight): &(Point, f64)| match self.version.starts_with('2') {
            true => element("ControlPoint", &format!(r#"weight="{weight}""#), &self.point("Point3D", x, at)),
            false => self.point("ControlPoint", x, at).replacen(' ', &format!(r#" weight="{weight}" "#), 1),
        };
        let head = element("NURBSproperties", &format!(r#"degree="{degree}""#), "")
            + &element("KnotVector", &format!(r#"value="{knots}""#), "");
        element(
            "NURBS3D",
            "",
            &(head + &element("ControlPtList", "", &controls.iter().map(control).collect::<String>())),
        )
    }

    /// Its four edges, out of order and not all the same way round.
    pub fn contour(self, [aft, forward]: [f64; 2], [first, last]: [Point; 2], butt: impl Fn(f64) -> String) -> String {
        [butt(aft), butt(forward), self.line((aft, last), (forward, last)), self.line((aft, first), (forward, first))]
            .concat()
    }

    pub fn strip(self, along: [f64; 2], points: &[Point]) -> String {
        self.contour(along, [points[0], points[points.len() - 1]], |x| self.polyline(points.iter().map(|&at| (x, at))))
    }

    pub fn plate_within(self, contour: &str, thickness: f64) -> String {
        let material = self.reference("PlateMaterial", "strong", &self.metres("Thickness", thickness / 1000.0));
        element("Plate", r#"name="plate""#, &(element("OuterContour", "", contour) + &material))
    }

    pub fn plate(self, points: &[Point], thickness: f64) -> String {
        self.plate_within(&self.strip([AFT, FORWARD], points), thickness)
    }

    pub fn stiffener_on(self, trace: &str, bar: &str, web: Point) -> String {
        let inclination = element("Inclination", "", &self.direction("WebDirection", 0.0, web));
        let inside = [
            element("TraceLine", "", trace),
            self.reference("MaterialRef", "mild", ""),
            self.reference("SectionRef", bar, ""),
            inclination,
        ];
        element("Stiffener", r#"name="stiffener""#, &inside.concat())
    }

    pub fn stiffener(self, at: Point, bar: &str, web: Point) -> String {
        self.stiffener_on(&self.line((AFT, at), (FORWARD, at)), bar, web)
    }

    /// With a function and a tightness that mislead.
    pub fn panel(self, name: &str, parts: &str) -> String {
        element(
            "Panel",
            &format!(r#"name="{name}" ocx:functionType="LONGITUDINAL: Skeg" ocx:tightness="NonTight""#),
            parts,
        )
    }

    /// Its sizes are in mm.
    pub fn bar(self, id: &str, kind: &str, sizes: &[f64]) -> String {
        let names: &[&str] = match kind {
            "FlatBar" => &["Height", "Width"],
            _ => &["Height", "WebThickness", "Width", "FlangeThickness"],
        };
        let sizes: String = names.iter().zip(sizes).map(|(name, size)| self.metres(name, size / 1000.0)).collect();
        element("BarSection", &format!(r#"id="{id}" name="{id}" ocx:GUIDRef="g-{id}""#), &element(kind, "", &sizes))
    }

    pub fn compartment(self, name: &str, purpose: &str, cargo: &str, outline: &[Point]) -> String {
        let face = |(&a, &b): (&Point, &Point)| {
            element("CompartmentFace", "", &element("FaceBoundaryCurve", "", &self.strip([AFT, FORWARD], &[a, b])))
        };
        let faces: String = outline.iter().zip(outline.iter().cycle().skip(1)).map(face).collect();
        element("Compartment", &format!(r#"name="{name}" compartmentPurpose="{purpose}""#), &(faces + cargo))
    }

    pub fn web_frames(self) -> String {
        let corners = [[-10.0, 0.0], [10.0, 0.0], [10.0, 12.0], [-10.0, 12.0], [-10.0, 0.0]];
        let frame = |x| self.panel("frame", &self.plate_within(&self.polyline(corners.map(|at| (x, at))), 12.0));
        [44.0, 48.0, 52.0, 56.0].map(frame).concat()
    }

    /// The rule length is 100 m, and starts at x = -2 m.
    pub fn model(self, structure: &str, catalogue: &str) -> String {
        let particulars = [
            ("RuleLength", 100.0),
            ("FP_Pos", 98.0),
            ("MouldedBreadth", 20.0),
            ("MouldedDepth", 12.0),
            ("ScantlingDraught", 8.0),
        ];
        let particulars = particulars.map(|(name, value)| self.metres(name, value)).concat()
            + &quantity("DesignSpeed", 0.0, "UKnots");
        let vessel = element(
            "Vessel",
            r#"name="Tern &amp; Gull""#,
            &(element("PrincipalParticulars", "", &particulars) + structure),
        );
        let materials = [
            element(
                "Material",
                r#"id="mild" name="MS" ocx:grade="A" ocx:GUIDRef="g-mild""#,
                &quantity("YieldStress", 235.0, "UNOvermm2"),
            ),
            element(
                "Material",
                r#"id="strong" name="HT" ocx:grade="D36" ocx:GUIDRef="g-strong""#,
                &quantity("YieldStress", 355e3, "u4"),
            ),
        ];
        let catalogues = element("MaterialCatalogue", "", &materials.concat())
            + &self.bar("flat", "FlatBar", &[200.0, 10.0])
            + catalogue;
        let inside = vessel + &element("ClassCatalogue", "", &catalogues) + UNITS;
        element("ocxXML", &format!(r#"xmlns:ocx="urn:ocx" schemaVersion="{}""#, self.version), &inside)
    }

    /// One side of a double hull tanker, 20 m by 12 m.
    pub fn tanker_side(self, side: f64) -> String {
        let on_side = |points: &[Point]| if side < 0.0 { mirrored(points) } else { points.to_vec() };
        let plate = |points: &[Point], thickness| self.plate(&on_side(points), thickness);
        let bilge = on_side(&BILGE);
        let bilge =
            self.plate_within(&self.contour([AFT, FORWARD], [bilge[0], bilge[2]], |x| self.arc(x, &bilge)), 15.0);
        let longitudinals =
            [1.0, 1.8, 2.6, 3.4, 6.0].map(|y| self.stiffener([y * side, 0.0], "flat", [0.0, 1.0])).concat();
        let shell = [
            plate(&[[0.0, 0.0], [3.0, 0.0]], 16.0),
            plate(&[[10.0, 12.0], [10.0, 2.0]], 13.0),
            bilge,
            plate(&[[3.0, 0.0], [8.0, 0.0]], 14.0),
        ];
        let inner = [[0.0, 2.0], [6.0, 2.0], [8.0, 4.0], [8.0, 12.0]];
        let wing = [&inner[..], &[[10.0, 12.0], [10.0, 2.0], [9.9, 1.3], [9.2, 0.4], [8.0, 0.0], [0.0, 0.0]]].concat();
        [
            self.panel("SHELL", &(shell.concat() + &longitudinals)),
            self.panel(
                "DECK",
                &(plate(&[[0.0, 12.0], [10.0, 12.0]], 12.0) + &self.stiffener([4.0 * side, 12.0], "flat", [0.0, 1.0])),
            ),
            self.panel("INNER", &plate(&inner, 11.0)),
            self.panel("FLAT", &plate(&[[8.0, 8.0], [10.0, 8.0]], 10.0)),
            self.compartment(if side < 0.0 { "WB S" } else { "WB P" }, "Ballast", "", &on_side(&wing)),
        ]
        .concat()
    }

    /// `more` is further structure.
    pub fn tanker(self, more: &str, catalogue: &str) -> String {
        let oil = element("LiquidCargo", r#"liquidCargoType="crude oil""#, &quantity("Density", 1100.0, "UKgOverm3"));
        let hold = [[-6.0, 2.0], [6.0, 2.0], [8.0, 4.0], [8.0, 12.0], [-8.0, 12.0], [-8.0, 4.0]];
        let middle = self.panel("KEEL", &self.plate(&[[0.0, 0.0], [0.0, 2.0]], 17.0))
            + &self.compartment("COT", "Cargo", &oil, &hold);
        self.model(
            &[&self.tanker_side(1.0), &self.tanker_side(-1.0), &middle, &self.web_frames(), more].concat(),
            catalogue,
        )
    }
}
