//! The worked calculation, taken down by the code that does it.
//!
//! A formula is written once, inside `step!`. That same text is compiled, and shown with its numbers put in.

use crate::check::Basis;
use crate::notation;

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub symbol: &'static str,
    /// The formula in symbols; for a value that is read off the design or a table, what it is.
    pub formula: String,
    /// The formula with its numbers put in. `None` for a value that is read off.
    pub substituted: Option<String>,
    pub value: f64,
    pub unit: &'static str,
    /// Empty for a value of the design.
    pub clause: &'static str,
    pub basis: Basis,
    /// Starts a new part of the calculation.
    pub heading: Option<String>,
    /// It belongs to the working of a load or a capacity, which a short account can leave out.
    pub background: bool,
}

/// Always follows the weakest basis; records steps only when asked to.
#[derive(Default)]
pub(crate) struct Trace {
    recording: Option<Box<Recording>>,
    /// A bit for each basis relied on. Every step sets one, and comparing instead would take half of a formula's time.
    bases: u32,
}

/// Whatever touches it is kept out of line, so that a formula that is not recorded stays a few instructions.
#[derive(Default)]
struct Recording {
    steps: Vec<Step>,
    heading: Option<String>,
    background: bool,
}

/// A result that is worked out once and used by many checks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Memo<T> {
    pub value: T,
    basis: Basis,
}

impl<T> Memo<T> {
    pub fn of(work: impl FnOnce(&mut Trace) -> T) -> Memo<T> {
        let mut trace = Trace::default();
        Memo { value: work(&mut trace), basis: trace.basis() }
    }

    pub fn basis(&self) -> Basis {
        self.basis
    }
}

impl Trace {
    pub fn recording() -> Trace {
        Trace { recording: Some(Box::default()), bases: 0 }
    }

    #[inline]
    pub fn is_recording(&self) -> bool {
        self.recording.is_some()
    }

    #[inline]
    pub fn relies_on(&mut self, basis: Basis) {
        self.bases |= 1 << basis as u32;
    }

    #[inline]
    pub fn relies_on_all_of(&mut self, other: &Trace) {
        self.bases |= other.bases;
    }

    /// The weakest.
    pub fn basis(&self) -> Basis {
        let weakest_first = [Basis::Envelope, Basis::Unconfirmed, Basis::Cross];
        weakest_first.into_iter().find(|&basis| self.bases & (1 << basis as u32) != 0).unwrap_or_default()
    }

    pub fn into_steps(self) -> Vec<Step> {
        self.recording.map(|recording| recording.steps).unwrap_or_default()
    }

    #[inline]
    pub fn heading(&mut self, text: impl FnOnce() -> String) {
        if let Some(recording) = &mut self.recording {
            out_of_line(|| recording.heading = Some(text()));
        }
    }

    #[cold]
    #[inline(never)]
    pub fn record_formula(&mut self, quantity: Quantity, code: &str, operands: &[(&str, f64)], source: Source) {
        self.record(quantity, notation::render(code, &[]), Some(notation::render(code, operands)), source);
    }

    #[cold]
    #[inline(never)]
    pub fn record_value(&mut self, quantity: Quantity, meaning: std::fmt::Arguments, source: Source) {
        self.record(quantity, meaning.to_string(), None, source);
    }

    fn record(
        &mut self,
        (symbol, value, unit): Quantity,
        formula: String,
        substituted: Option<String>,
        (basis, clause): Source,
    ) {
        let Some(Recording { steps, heading, background }) = self.recording.as_deref_mut() else { return };
        let step = Step {
            symbol,
            formula,
            substituted,
            value,
            unit,
            clause,
            basis,
            heading: heading.take(),
            background: *background,
        };
        // A part that two others depend on is shown once.
        let repeats = |old: &Step| {
            step.heading.is_none()
                && step.substituted.is_none()
                && (old.symbol, &old.formula, old.value) == (symbol, &step.formula, value)
        };
        if !steps.iter().any(repeats) {
            steps.push(step);
        }
    }

    /// Returns what it was before.
    #[inline]
    fn set_background(&mut self, background: bool) -> bool {
        self.recording.as_mut().is_some_and(|recording| std::mem::replace(&mut recording.background, background))
    }

    /// Runs `work` with its steps marked as background.
    pub fn in_background<T>(&mut self, work: impl FnOnce(&mut Trace) -> T) -> T {
        let before = self.set_background(true);
        let result = work(self);
        self.set_background(before);
        result
    }

    /// The remembered value. `work` must be what made it, and runs again only to show its steps.
    #[inline]
    pub fn recall<T: Copy>(&mut self, memo: &Memo<T>, work: impl FnOnce(&mut Trace) -> T) -> T {
        self.recall_in_full(memo, |trace| trace.in_background(work))
    }

    /// As [`Trace::recall`], but what `show` writes is not background.
    #[inline(always)]
    pub fn recall_in_full<T: Copy, U>(&mut self, memo: &Memo<T>, show: impl FnOnce(&mut Trace) -> U) -> T {
        self.relies_on(memo.basis);
        if self.is_recording() {
            out_of_line(|| show(self));
        }
        memo.value
    }

    /// The result with the highest score; a NaN beats all. Only its steps are kept, but every case counts toward the
    /// basis, since any of them could have governed.
    pub fn worst<C: Copy, T>(
        &mut self,
        cases: impl IntoIterator<Item = C>,
        score: impl Fn(&T) -> f64,
        work: impl Fn(C, &mut Trace) -> Option<T>,
    ) -> Option<T> {
        let mut quiet = Trace::default();
        let mut worst: Option<(C, f64, T)> = None;
        cases.into_iter().for_each(|case| {
            let Some(result) = work(case, &mut quiet) else { return };
            let score = score(&result);
            if worst.as_ref().is_none_or(|&(_, highest, _)| score > highest || score.is_nan()) {
                worst = Some((case, score, result));
            }
        });
        self.relies_on_all_of(&quiet);
        let (case, _, result) = worst?;
        if self.is_recording() { out_of_line(|| work(case, self)) } else { Some(result) }
    }
}

#[cold]
#[inline(never)]
fn out_of_line<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Symbol, value and unit.
type Quantity = (&'static str, f64, &'static str);
/// Basis and clause. Code that editions share cites one in brackets, as in `step!(trace, [source], ...)`.
pub(crate) type Source = (Basis, &'static str);

/// `step!(trace, Cross, "7/3.4.1", symbol: "unit" = formula)` binds `symbol`. The formula may hold only numbers,
/// `f64` variables, arithmetic and the functions of [`crate::maths`].
macro_rules! step {
    ($trace:expr, [$source:expr], $symbol:ident: $unit:literal = $($formula:tt)+) => {
        let (value, source): (f64, $crate::trace::Source) = ($($formula)+, $source);
        $trace.relies_on(source.0);
        if $trace.is_recording() {
            let operands = $crate::trace::operands!([] $($formula)+);
            $trace.record_formula((stringify!($symbol), value, $unit), stringify!($($formula)+), &operands, source);
        }
        let $symbol = value;
    };
    ($trace:expr, $basis:ident, $clause:expr, $($rest:tt)+) => {
        $crate::trace::step!($trace, [($crate::check::Basis::$basis, $clause)], $($rest)+);
    };
}

/// An array of each variable in a formula, with its name.
macro_rules! operands {
    ([$($found:ident)*]) => { [$((stringify!($found), $found)),*] };
    ($found:tt $function:ident ($($inner:tt)*) $($rest:tt)*) => { $crate::trace::operands!($found $($inner)* , $($rest)*) };
    ($found:tt ($($inner:tt)*) $($rest:tt)*) => { $crate::trace::operands!($found $($inner)* , $($rest)*) };
    ([$($found:ident)*] $name:ident $($rest:tt)*) => { $crate::trace::operands!([$($found)* $name] $($rest)*) };
    ($found:tt $other:tt $($rest:tt)*) => { $crate::trace::operands!($found $($rest)*) };
}

/// `input!(trace, symbol: "unit" = value, "what it is")` binds a value of the design.
macro_rules! input {
    ($trace:expr, $symbol:ident: $unit:literal = $value:expr, $($meaning:tt)+) => {
        $crate::trace::lookup!($trace, Text, "", $symbol: $unit = $value, $($meaning)+);
    };
}

/// `lookup!(trace, Text, "Table 8.2.4", symbol: "unit" = value, "which row")` binds a value from a table of the rules.
macro_rules! lookup {
    ($trace:expr, [$source:expr], $symbol:ident: $unit:literal = $value:expr, $($meaning:tt)+) => {
        let ($symbol, source): (f64, $crate::trace::Source) = ($value, $source);
        $trace.relies_on(source.0);
        if $trace.is_recording() {
            $trace.record_value((stringify!($symbol), $symbol, $unit), format_args!($($meaning)+), source);
        }
    };
    ($trace:expr, $basis:ident, $clause:expr, $($rest:tt)+) => {
        $crate::trace::lookup!($trace, [($crate::check::Basis::$basis, $clause)], $($rest)+);
    };
}

pub(crate) use {input, lookup, operands, step};

/// How a step says where a value came from.
pub(crate) fn given_or_default(given: bool) -> &'static str {
    if given { "given" } else { "default" }
}
