//! One ship, from its files to its checks. The command line and the language server both start here.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;
use scantling_hull::model::{Limits, Section, Ship};
use scantling_hull::problem::Problem;
use scantling_hull::read::{self, Description, SectionPlan, Sources};
use scantling_hull::schema::Edition;
use scantling_hull::span::{FileId, Location, Span};
use scantling_rules::{Check, Checker, Explanation, Member, Midship, Pace, Status};
use scantling_syntax::ast::TopLevel;

use crate::settings::Settings;
use crate::source::{SourceFile, identity};
use crate::stresses::{Reading, SectionTables, TableProblem, Tables};
use crate::table::Place;

/// Gives the file at a path, or a clause that says why it cannot.
pub type Loader<'a> = &'a mut dyn FnMut(&Path) -> Result<Arc<SourceFile>, String>;

pub struct Analysis {
    /// By [`FileId`]. The first is the root.
    pub files: Vec<Arc<SourceFile>>,
    /// Included paths that could not be read.
    pub missing: Vec<PathBuf>,
    pub description: Description,
    /// The edition that the command line names, in place of the ship's own.
    rules: Option<Edition>,
    pub ship_checks: Vec<Check>,
    /// Empty when there is no `ship` statement.
    pub sections: Vec<Arc<SectionAnalysis>>,
    /// No check depends on them, so whoever knows where the ship lies sets them afterwards.
    pub settings: Arc<Settings>,
    tables: Arc<Tables>,
}

pub struct SectionAnalysis {
    plan: SectionPlan,
    pub checker: Checker,
    pub problems: Vec<Problem>,
    tables: SectionTables,
    quick: Checks,
    slow: OnceLock<Slow>,
    as_midship: OnceLock<Arc<Midship>>,
}

struct Slow {
    table_problems: Vec<TableProblem>,
    checks: Checks,
    /// Of those that fail. A hover shows them, and cannot wait for them to be made again.
    explanations: Vec<Explanation>,
}

struct Checks {
    all: Vec<Check>,
    /// Indices. They spare an edit a walk through the checks of every other section.
    unpassed: Vec<usize>,
}

/// The ship's files, from whose folders the paths of its tables start, and the tables read so far.
type Folders<'a> = (&'a [Arc<SourceFile>], &'a Arc<Tables>);

/// A check, and the section that it belongs to.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    /// Index into [`Analysis::sections`].
    pub section: Option<usize>,
    pub check: &'a Check,
}

impl SectionAnalysis {
    /// `earlier` is the section in this place of the same ship before the edit.
    fn new(
        (plan, earlier): (&SectionPlan, Option<&SectionAnalysis>),
        ship: &Arc<Ship>,
        midship: Option<Arc<Midship>>,
        folders: Folders,
    ) -> SectionAnalysis {
        let earlier = earlier.filter(|earlier| earlier.problems.is_empty());
        let (section, problems) = earlier
            .map_or_else(|| plan.build(ship), |earlier| plan.build_after(ship, (&earlier.plan, earlier.section())));
        let tables = SectionTables::of(&section, folders.0, folders.1);
        let mut checker = match earlier {
            Some(earlier) => earlier.checker.after(section),
            None => Checker::new(ship.clone(), section),
        };
        checker.midship = midship;
        SectionAnalysis {
            plan: plan.clone(),
            quick: Checks::of(&checker, Pace::Quick),
            checker,
            problems,
            tables,
            slow: OnceLock::new(),
            as_midship: OnceLock::new(),
        }
    }

    pub fn section(&self) -> &Section {
        &self.checker.section
    }

    /// Those made so far.
    pub fn checks(&self) -> impl Iterator<Item = &Check> + Clone {
        self.slow.get().into_iter().flat_map(|slow| &slow.checks.all).chain(&self.quick.all)
    }

    fn unpassed_checks(&self) -> impl Iterator<Item = &Check> + Clone {
        self.slow.get().into_iter().flat_map(|slow| slow.checks.unpassed()).chain(self.quick.unpassed())
    }

    /// They are found with the slow checks.
    pub fn table_problems(&self) -> &[TableProblem] {
        self.slow.get().map_or(&[], |slow| &slow.table_problems)
    }

    /// The row of a stress table that one of its checks rests on.
    pub fn row_of(&self, check: &Check) -> Option<Place> {
        self.tables.place(check.row(Some(self.section()))?)
    }

    pub fn is_complete(&self) -> bool {
        self.slow.get().is_some()
    }

    /// Makes the slow checks, once.
    pub fn complete(&self) {
        self.slow.get_or_init(|| {
            let table_problems = self.tables.tie(self.section());
            let checks = Checks::of(&self.checker, Pace::Slow);
            let failed = checks.unpassed().filter(|check| check.status() == Status::Fail);
            Slow {
                table_problems,
                explanations: failed.filter_map(|check| self.checker.explain(check.member, check.rule.id)).collect(),
                checks,
            }
        });
    }

    fn explain(&self, member: Member, rule_id: &str) -> Option<Explanation> {
        let mut kept = self.slow.get().into_iter().flat_map(|slow| &slow.explanations);
        let kept = kept.find(|kept| (kept.check.member, kept.check.rule.id) == (member, rule_id));
        kept.cloned().or_else(|| self.checker.explain(member, rule_id))
    }
}

impl Analysis {
    /// Makes the quick checks. A section that is as it was in `previous` is not checked again.
    pub fn new(root: Arc<SourceFile>, load: Loader, previous: Option<&Analysis>) -> Analysis {
        Analysis::under(previous.and_then(|previous| previous.rules), root, load, previous)
    }

    fn under(rules: Option<Edition>, root: Arc<SourceFile>, load: Loader, previous: Option<&Analysis>) -> Analysis {
        let mut sources = Opened {
            ids: HashMap::from([(identity(&root.path), FileId(0))]),
            files: vec![root],
            missing: Vec::new(),
            load,
        };
        let mut description = read::read_after(&mut sources, FileId(0), previous.map(|previous| &previous.description));
        if let (Some(ship), Some(_)) = (&mut description.ship, rules) {
            Arc::make_mut(ship).rules = rules;
        }
        let mut analysis = Analysis {
            files: sources.files,
            missing: sources.missing,
            description,
            rules,
            ship_checks: Vec::new(),
            sections: Vec::new(),
            settings: previous.map(|previous| previous.settings.clone()).unwrap_or_default(),
            tables: previous.map(|previous| previous.tables.clone()).unwrap_or_default(),
        };
        let Some(ship) = analysis.description.ship.clone() else { return analysis };
        let known =
            previous.filter(|previous| previous.ship() == Some(&ship)).map_or(&[][..], |previous| &previous.sections);
        analysis.sections =
            analyse_sections(&analysis.description.sections, &ship, known, (&analysis.files, &analysis.tables));
        analysis.ship_checks = scantling_rules::check_ship(&ship, &analysis.section_models());
        analysis
    }

    /// With every check made, and includes read from disk.
    pub fn of_file(root: SourceFile) -> Analysis {
        Analysis::of_file_under(root, None)
    }

    /// As [`Analysis::of_file`]; `rules` overrides the edition that the ship selects or names.
    pub fn of_file_under(root: SourceFile, rules: Option<Edition>) -> Analysis {
        let analysis = Analysis::under(rules, Arc::new(root), &mut |path| SourceFile::read(path).map(Arc::new), None);
        analysis.complete();
        analysis
    }

    pub fn with_settings(mut self, settings: Arc<Settings>) -> Analysis {
        self.settings = settings;
        self
    }

    /// The same ship with some files replaced, for trying an edit out. Other files are as this analysis found them.
    pub fn with_files(&self, changed: &[(FileId, Arc<SourceFile>)]) -> Analysis {
        let mut files = self.files.clone();
        changed.iter().for_each(|(id, file)| files[id.0 as usize] = file.clone());
        let mut load = |path: &Path| {
            files
                .iter()
                .find(|file| identity(&file.path) == identity(path))
                .cloned()
                .ok_or_else(|| "there is no such file".to_owned())
        };
        Analysis::new(files[0].clone(), &mut load, Some(self))
    }

    pub fn is_complete(&self) -> bool {
        self.sections.iter().all(|section| section.is_complete())
    }

    /// Makes the slow checks of every section.
    pub fn complete(&self) {
        match &self.sections.iter().filter(|section| !section.is_complete()).collect::<Vec<_>>()[..] {
            [] => {}
            [only] => only.complete(),
            several => several.par_iter().for_each(|section| section.complete()),
        }
    }

    /// The stress tables that its sections name.
    pub fn tables(&self) -> impl Iterator<Item = &Reading> {
        self.sections.iter().flat_map(|section| section.tables.readings())
    }

    pub fn ship(&self) -> Option<&Arc<Ship>> {
        self.description.ship.as_ref()
    }

    /// Those of the `sizing` block, with the settings' limit on utilisation if that is the lower.
    pub fn sizing_limits(&self) -> Limits {
        let mut limits = self.description.limits.clone();
        limits.utilisation = self.settings.limit.map_or(limits.utilisation, |limit| limit.most.min(limits.utilisation));
        limits
    }

    pub fn file(&self, id: FileId) -> &SourceFile {
        &self.files[id.0 as usize]
    }

    /// Where to say what concerns the whole file.
    pub fn first_word(&self, file: FileId) -> Location {
        let first = self.file(file).tree.top_level().first();
        Location { file, range: first.map(|first| first.statement.keyword.range + first.start).unwrap_or_default() }
    }

    pub fn locate(&self, span: Span) -> Location {
        self.description.locate(span)
    }

    pub fn section(&self, index: Option<usize>) -> Option<&Section> {
        Some(self.sections.get(index?)?.section())
    }

    pub fn section_models(&self) -> Vec<&Section> {
        self.sections.iter().map(|section| section.section()).collect()
    }

    /// Those made so far: the ship's, then each section's.
    pub fn checks(&self) -> impl Iterator<Item = Placed<'_>> + Clone {
        self.placed(SectionAnalysis::checks)
    }

    /// Those of [`Analysis::checks`] that failed, were waived or could not be made.
    pub fn unpassed_checks(&self) -> impl Iterator<Item = Placed<'_>> + Clone {
        self.placed(SectionAnalysis::unpassed_checks).filter(|placed| placed.check.status() != Status::Pass)
    }

    fn placed<'a, I: Iterator<Item = &'a Check> + Clone>(
        &'a self,
        checks: fn(&'a SectionAnalysis) -> I,
    ) -> impl Iterator<Item = Placed<'a>> + Clone {
        let of_sections = self.sections.iter().enumerate();
        let of_sections = of_sections
            .flat_map(move |(index, section)| checks(section).map(move |check| Placed { section: Some(index), check }));
        self.ship_checks.iter().map(|check| Placed { section: None, check }).chain(of_sections)
    }

    /// Makes one check again, this time with its steps.
    pub fn explain(&self, section: Option<usize>, member: Member, rule_id: &str) -> Option<Explanation> {
        match section {
            Some(index) => self.sections.get(index)?.explain(member, rule_id),
            None => scantling_rules::explain_ship(self.ship()?, &self.section_models(), member, rule_id),
        }
    }
}

impl Checks {
    /// On one of rayon's threads, other sections or files keep the other cores busy. Rayon itself is not used, since it
    /// might take up work that waits for these very checks.
    fn of(checker: &Checker, pace: Pace) -> Checks {
        let is_one_of_many = rayon::current_thread_index().is_some();
        let all = if is_one_of_many { checker.checks(pace) } else { checker.checks_on_two_threads(pace) };
        Checks { unpassed: (0..all.len()).filter(|&index| all[index].status() != Status::Pass).collect(), all }
    }

    fn unpassed(&self) -> impl Iterator<Item = &Check> + Clone {
        self.unpassed.iter().map(|&index| &self.all[index])
    }
}

/// The midship section comes first, since those toward the ends taper from it.
fn analyse_sections(
    plans: &[SectionPlan],
    ship: &Arc<Ship>,
    known: &[Arc<SectionAnalysis>],
    folders: Folders,
) -> Vec<Arc<SectionAnalysis>> {
    let reuse = |index: usize, midship: &Option<Arc<Midship>>| {
        let same = known.get(index).filter(|old| old.plan == plans[index] && old.checker.midship == *midship);
        same.filter(|old| old.tables.still_serve(old.section(), folders.0)).cloned()
    };
    let analyse = |index: usize, midship: Option<Arc<Midship>>| {
        Arc::new(SectionAnalysis::new((&plans[index], known.get(index).map(|old| &**old)), ship, midship, folders))
    };
    let mut found = vec![(None::<Arc<SectionAnalysis>>, None::<Arc<Midship>>); plans.len()];
    if let Some((index, tapers)) = Midship::choose(ship, &plans.iter().map(SectionPlan::extent).collect::<Vec<_>>()) {
        let section = reuse(index, &None).unwrap_or_else(|| analyse(index, None));
        let midship = || section.as_midship.get_or_init(|| Arc::new(section.checker.as_midship()));
        found
            .iter_mut()
            .zip(tapers)
            .filter(|(_, tapers)| *tapers)
            .for_each(|(entry, _)| entry.1 = Some(midship().clone()));
        found[index].0 = Some(section.clone());
    }
    for (index, (section, midship)) in found.iter_mut().enumerate() {
        *section = section.take().or_else(|| reuse(index, midship));
    }
    let finish =
        |(index, (section, midship)): (usize, (Option<_>, _))| section.unwrap_or_else(|| analyse(index, midship));
    // Starting threads costs more than one section does.
    if found.iter().filter(|(section, _)| section.is_none()).count() > 1 {
        found.into_par_iter().enumerate().map(finish).collect()
    } else {
        found.into_iter().enumerate().map(finish).collect()
    }
}

struct Opened<'a> {
    files: Vec<Arc<SourceFile>>,
    ids: HashMap<PathBuf, FileId>,
    missing: Vec<PathBuf>,
    load: Loader<'a>,
}

impl Sources for Opened<'_> {
    fn statements(&mut self, file: FileId) -> Arc<[TopLevel]> {
        self.files[file.0 as usize].tree.top_level().clone()
    }

    fn resolve(&mut self, from: FileId, written: &str) -> Result<FileId, String> {
        let path = self.files[from.0 as usize].included_path(written);
        let identity = identity(&path);
        if let Some(&id) = self.ids.get(&identity) {
            return Ok(id);
        }
        self.files.push((self.load)(&path).inspect_err(|_| self.missing.push(path.clone()))?);
        Ok(*self.ids.entry(identity).or_insert(FileId(self.files.len() as u32 - 1)))
    }
}
