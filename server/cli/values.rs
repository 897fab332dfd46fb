//! Reads the values of options. An error says what to give instead.

use scantling_hull::model::Date;
use scantling_hull::schema::{Decimal, Edition, Words};

pub fn date(text: &str) -> Result<Date, String> {
    let read = || {
        let [year, month, day] =
            text.split('-').collect::<Vec<_>>().try_into().ok().filter(|[year, ..]: &[&str; 3]| year.len() == 4)?;
        Some(Date { year: year.parse().ok()?, month: month.parse().ok()?, day: day.parse().ok()? })
    };
    read().filter(|date| date.exists()).ok_or_else(|| "give a date as year, month and day, such as 2012-06-01".into())
}

pub fn edition(text: &str) -> Result<Edition, String> {
    Edition::from_word(&text.to_lowercase().replace('-', "_")).ok_or_else(|| "give csr_ot, csr_bc or csr_h".into())
}

pub fn metres(text: &str) -> Result<f64, String> {
    let number = text.strip_suffix('m').unwrap_or(text).trim();
    number.parse().map_err(|_| "give a number of metres, with a decimal point, such as 32.2".into())
}

pub fn step(text: &str) -> Result<f64, String> {
    let step = text.strip_suffix("mm").unwrap_or(text).trim().parse().ok().filter(|step| (0.0..=100.0).contains(step));
    step.ok_or_else(|| "give a number of mm from 0 to 100, with a decimal point, such as 3.5".into())
}

pub fn station(text: &str) -> Result<f64, String> {
    let x = metres(text)?;
    if x.is_finite() { Ok(x) } else { Err("give a number of metres, such as 165.8".into()) }
}

pub fn decimal(text: &str) -> Result<Decimal, String> {
    Decimal::from_word(text).ok_or_else(|| "give `point` or `comma`".into())
}
