//! How Appendix A divides a section for collapse (A/2.2.2).

use scantling_hull::model::{Group, Section};

use super::buckling::stiffener::COLUMNS;
use crate::checker::Ultimate;
use crate::mechanics::collapse::{Idealisation, ultimate};
use crate::shared::column::Column;
use crate::trace::Trace;

pub const APPENDIX_A: Idealisation = Idealisation {
    torsional_stress: |profile, stiffened| {
        Column::of(profile, stiffened).torsional_stress(COLUMNS, &mut Trace::default())
    },
    net_corners: false,
};

/// `None` when a stiffener's span is not known.
pub(crate) fn as_built(section: &Section) -> Option<Ultimate> {
    let has_span =
        |group: &Group| group.frames().is_some() || group.span.or(section[group.panel].web_frame_spacing).is_some();
    let layout = section.layout.as_ref().filter(|_| section.groups.iter().all(has_span))?;
    Some(ultimate(section, layout, &|_| 0.0, &APPENDIX_A))
}
