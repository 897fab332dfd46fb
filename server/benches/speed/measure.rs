//! Timing, and the rows of the table.

use std::time::Instant;

pub const RUNS: usize = 51;

/// In milliseconds.
pub fn timed<T>(inputs: impl IntoIterator<Item = T>, mut run: impl FnMut(T)) -> Vec<f64> {
    let time = |input| {
        let start = Instant::now();
        run(input);
        start.elapsed().as_secs_f64() * 1e3
    };
    inputs.into_iter().map(time).collect()
}

/// Gives the median and the 95th percentile.
pub fn print(name: &str, mut samples: Vec<f64>, unit: &str, target: &str) -> [f64; 2] {
    samples.sort_by(f64::total_cmp);
    let [median, p95] = [50, 95].map(|percent| samples[(samples.len() * percent).div_ceil(100) - 1]);
    println!("{name:<60}{median:>9.2} {unit}{p95:>9.2} {unit}{target:>16}");
    [median, p95]
}

pub fn print_ratio(name: &str, figures: [f64; 2], baseline: [f64; 2], target: &str) {
    let [median, p95] = [0, 1].map(|column| figures[column] / baseline[column]);
    println!("  {name:<58}{median:>9.3} x {p95:>9.3} x {target:>16}");
}
