//! Runs an edition's rules on one section.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use scantling_hull::model::{Section, Ship};
use scantling_hull::properties::Properties;
use scantling_hull::schema::ShipType;

use crate::check::{Check, Gap};
use crate::edition::{Judge, Midship, Prepared};
use crate::member::Member;
use crate::rule::{Pace, Rule};
use crate::trace::{Step, Trace};
use crate::{csr_ot, scope, waivers};

/// As many as a member usually has at one pace.
const CHECKS_OF_A_MEMBER: usize = 9;

/// A section with its loads worked out.
#[derive(Clone)]
pub struct Checker {
    pub ship: Arc<Ship>,
    pub section: Section,
    /// Only for a section that tapers from it.
    pub midship: Option<Arc<Midship>>,
    pub(crate) rules: Vec<&'static Rule>,
    prepared: Option<Arc<dyn Prepared>>,
}

/// A check with its worked calculation.
#[derive(Clone, Debug)]
pub struct Explanation {
    pub check: Check,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Corrosion {
    /// mm
    pub addition: f64,
    /// What each face is exposed to, as in "ballast_3 (ballast), top 3 m".
    pub faces: [String; 2],
    /// How the two faces make up the addition, in mm.
    pub sum: String,
    /// mm: the gauged thickness below which it is renewed; of a profile, its web's.
    pub renewal: f64,
    /// mm: the gauged thickness below which it is gauged again every year.
    pub annual_gauging: f64,
}

/// Moments in kNm, as magnitudes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ultimate {
    pub plastic: f64,
    pub sagging: f64,
    pub hogging: f64,
}

impl Checker {
    pub fn new(ship: Arc<Ship>, section: Section) -> Checker {
        let book = scope::covering_book(&ship).ok();
        let prepared =
            book.zip(ship.particulars).and_then(|(book, particulars)| (book.prepare)(&ship, &particulars, &section));
        Checker {
            rules: book.map(|book| (book.section_rules)()).unwrap_or_default(),
            ship,
            section,
            midship: None,
            prepared,
        }
    }

    /// As [`Checker::new`] for the same ship. A section that shares this one's layout differs only in size, and keeps its loads.
    pub fn after(&self, section: Section) -> Checker {
        let is_resized =
            self.section.layout.as_ref().zip(section.layout.as_ref()).is_some_and(|(old, new)| Arc::ptr_eq(old, new));
        let Some(prepared) = self.prepared.as_ref().filter(|_| is_resized) else {
            return Checker::new(self.ship.clone(), section);
        };
        let (prepared, ship, rules) = (prepared.resized(&self.ship, &section), self.ship.clone(), self.rules.clone());
        Checker { ship, section, midship: None, rules, prepared }
    }

    pub(crate) fn judge(&self, girder: Option<Properties>) -> Option<Box<dyn Judge + '_>> {
        Some(self.prepared.as_ref()?.judge(&self.ship, &self.section, self.midship.as_deref(), girder))
    }

    pub(crate) fn run(&self, judge: &dyn Judge, rule: usize, member: Member, trace: &mut Trace) -> Option<Check> {
        let outcome = judge.judge(rule, member, trace)?;
        let check = Check { rule: self.rules[rule], member, outcome, basis: trace.basis(), waiver: None };
        Some(waivers::applied(check, &self.ship, Some(&self.section)))
    }

    fn rules_of(&self, pace: Pace) -> Vec<usize> {
        (0..self.rules.len()).filter(|&rule| self.rules[rule].pace == pace).collect()
    }

    /// Member by member. A section that cannot be checked at all says so once for each rule.
    pub fn checks(&self, pace: Pace) -> Vec<Check> {
        let (rules, members) = (self.rules_of(pace), Member::of_section(&self.section));
        self.checks_of(&rules, members.len(), members.iter().copied()).unwrap_or_else(|| {
            let unchecked = |rule: &'static Rule| Check {
                rule,
                member: Member::Section,
                outcome: Gap::unreadable().into(),
                basis: rule.basis,
                waiver: None,
            };
            rules.iter().map(|&rule| unchecked(self.rules[rule])).collect()
        })
    }

    /// As [`Checker::checks`]. This thread works on from the first member and another back from the last, until they meet.
    pub fn checks_on_two_threads(&self, pace: Pace) -> Vec<Check> {
        if self.prepared.is_none() {
            return self.checks(pace);
        }
        let (rules, members) = (self.rules_of(pace), Member::of_section(&self.section));
        let taken = AtomicUsize::new(0);
        let is_free = |_: &Member| taken.fetch_add(1, Ordering::Relaxed) < members.len();
        let from_the_end = || self.checks_of(&rules, members.len(), members.iter().rev().copied().take_while(is_free));
        std::thread::scope(|scope| {
            // If no thread can be started, this one takes every member.
            let helper = std::thread::Builder::new().spawn_scoped(scope, from_the_end).ok();
            let mut checks =
                self.checks_of(&rules, members.len(), members.iter().copied().take_while(is_free)).unwrap_or_default();
            let rest = helper.and_then(|helper| helper.join().unwrap_or_else(|fault| std::panic::resume_unwind(fault)));
            rest.iter()
                .flat_map(|rest| rest.chunk_by(|a, b| a.member == b.member).rev())
                .for_each(|own| checks.extend_from_slice(own));
            checks
        })
    }

    /// `None` for a section that cannot be checked. There are at most `count` members.
    fn checks_of(&self, rules: &[usize], count: usize, members: impl Iterator<Item = Member>) -> Option<Vec<Check>> {
        let judge = self.judge(None)?;
        // A record is large, and growing the list would copy them all.
        let mut checks = Vec::with_capacity(count * rules.len().min(CHECKS_OF_A_MEMBER));
        for member in members {
            checks.extend(rules.iter().filter_map(|&rule| self.run(&*judge, rule, member, &mut Trace::default())));
        }
        Some(checks)
    }

    pub fn explain(&self, member: Member, rule_id: &str) -> Option<Explanation> {
        let (rule, mut trace) = (self.rules.iter().position(|rule| rule.id == rule_id)?, Trace::recording());
        let check = self.run(&*self.judge(None)?, rule, member, &mut trace)?;
        Some(Explanation { check, steps: trace.into_steps() })
    }

    /// For the other sections to taper from.
    pub fn as_midship(&self) -> Midship {
        self.judge(None).map(|judge| judge.as_midship()).unwrap_or_default()
    }

    /// With half the corrosion addition gone. `None` when no edition is applied.
    pub fn net50(&self) -> Option<Properties> {
        Some(self.judge(None)?.girder())
    }

    /// One for each of `members`; `None` for what has no thickness of its own, or when no edition is applied.
    pub fn corrosion(&self, members: &[Member]) -> Vec<Option<Corrosion>> {
        let judge = self.judge(None);
        members.iter().map(|&member| judge.as_ref()?.corrosion(member)).collect()
    }

    /// On net50 scantlings, or as built for `type = other`. As slow as the slow checks.
    pub fn ultimate(&self) -> Option<Ultimate> {
        match self.judge(None) {
            _ if self.section.incomplete => None,
            Some(judge) => Some(judge.ultimate()),
            None if self.ship.kind == ShipType::Other && !self.ship.doubtful => {
                csr_ot::ultimate_as_built(&self.section)
            }
            None => None,
        }
    }
}
