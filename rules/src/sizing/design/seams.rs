//! The limit on the step in thickness between strakes that are butted together.

use scantling_hull::model::{Item, StrakeId};
use scantling_hull::wording::trimmed;

use super::Goal;
use super::choices::Choice;
use super::state::Design;
use crate::member::Member;

/// mm
const TOLERANCE: f64 = 1e-6;

/// Within a panel, and from one panel of the shell to the next.
pub fn find(design: &Design) -> Vec<[usize; 2]> {
    let mut seams = Vec::new();
    let is_limited = design.goal != Goal::Fix && design.brief.limits.thickness_step.is_some();
    for (index, checker) in design.checkers.iter().enumerate().filter(|_| is_limited) {
        let (section, Some(layout)) = (&checker.section, &checker.section.layout) else { continue };
        let is_shell = |strake: StrakeId| section[section[strake].panel].role.is_shell();
        for node in &layout.nodes {
            let strakes = || node.strips.iter().map(|&(strip, _)| layout[strip].strake);
            let pairs = strakes().flat_map(|a| strakes().map(move |b| [a, b]));
            let butted = pairs.filter(|&[a, b]| section[a].panel == section[b].panel || (is_shell(a) && is_shell(b)));
            let owner = |strake| design.owner(index, Member::Strake(strake));
            seams.extend(butted.filter_map(|[a, b]| Some([owner(a)?, owner(b)?])).filter(|[a, b]| a != b));
        }
    }
    seams.sort_unstable();
    seams.dedup();
    seams
}

impl Design<'_> {
    fn most_step(&self) -> f64 {
        self.brief.limits.thickness_step.unwrap_or(f64::MAX) + TOLERANCE
    }

    fn thickness(&self, family: usize) -> f64 {
        self.sizes.picks[family].size.thickness()
    }

    fn neighbours(&self, family: usize) -> impl Iterator<Item = usize> + '_ {
        self.seams.iter().filter(move |seam| seam[0] == family).map(|seam| seam[1])
    }

    /// Whether it may be this thin.
    pub fn keeps_its_seams(&self, family: usize, choice: Choice) -> bool {
        self.neighbours(family).all(|other| self.thickness(other) - choice.size.thickness() <= self.most_step())
    }

    /// Whether it may be this thick, once the neighbours that can change have followed.
    pub fn fits_its_seams(&self, family: usize, choice: Choice) -> bool {
        let mut fixed = self.neighbours(family).filter(|&other| !self.can_change(other));
        fixed.all(|other| choice.size.thickness() - self.thickness(other) <= self.most_step())
    }

    /// Raises the thinner side of each step that is too high.
    pub fn smooth_seams(&mut self) {
        let cure = |design: &Design, &[thin, _]: &[usize; 2]| {
            let now = design.sizes.picks[thin];
            let is_needed = design.can_change(thin) && !design.keeps_its_seams(thin, now);
            let mut choices = is_needed.then(|| design.choices_from(thin, Some(now)))?;
            Some((thin, choices.find(|&choice| design.keeps_its_seams(thin, choice))?))
        };
        while let Some((family, choice)) = self.seams.iter().find_map(|seam| cure(self, seam)) {
            self.set(family, choice);
        }
    }

    pub fn broken_steps(&self) -> Vec<String> {
        let name = |family: usize| {
            let own = self.families[family].uses.iter().find(|own| matches!(own.item, Item::Strake(_)))?;
            let checker = &self.checkers[own.section];
            Some(Member::of_item(&checker.section, own.item).first()?.name(&checker.ship, Some(&checker.section)))
        };
        let describe = |&[thin, thick]: &[usize; 2]| {
            let step = Some(self.thickness(thick) - self.thickness(thin)).filter(|&step| step > self.most_step())?;
            let (thick, thin, step) = (name(thick)?, name(thin)?, trimmed(step, 2));
            Some(format!("{thick} is {step} mm thicker than {thin}, which is more than `thickness_step`"))
        };
        self.seams.iter().filter_map(describe).collect()
    }
}
