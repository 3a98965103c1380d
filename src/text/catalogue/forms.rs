//! Numbers, dates, lengths of time and punctuation, as the current language writes them.

use super::{fixed, say};
use chrono::NaiveDateTime;
use std::borrow::Borrow;
use std::fmt::Write;

/// `1,234,567`
pub fn number(value: usize) -> String {
    match value {
        0..1000 => value.to_string(),
        _ => format!("{}{}{:03}", number(value / 1000), fixed("form-thousands"), value % 1000),
    }
}

/// `1,234.5`
pub fn decimal(value: f64) -> String {
    let whole = number(value as usize);
    let fraction = (value.fract() != 0.0).then(|| value.to_string());
    match fraction.as_ref().and_then(|written| written.split_once('.')) {
        Some((_, digits)) => [&whole, fixed("form-decimal"), digits].concat(),
        None => whole,
    }
}

#[derive(Clone, Copy, Debug)]
pub enum DateForm {
    InSentence,
    TimeInList,
    DayInList,
    TimeInChart,
}

pub fn date(time: NaiveDateTime, form: DateForm) -> String {
    let pattern = fixed(match form {
        DateForm::InSentence => "form-date-in-sentence",
        DateForm::TimeInList => "form-time-in-list",
        DateForm::DayInList => "form-day-in-list",
        DateForm::TimeInChart => "form-time-in-chart",
    });
    let mut text = String::new();
    // `to_string` would panic on a faulty pattern.
    write!(text, "{}", time.format(pattern)).map_or_else(|_| time.to_string(), |()| text)
}

/// The two largest units of a length of time: `3 d 4 h`, `2 min 5 s`.
pub fn duration(seconds: u64) -> String {
    let (days, hours, minutes) = (seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60);
    match seconds {
        0..60 => say!("form-seconds", seconds = seconds),
        60..3600 => say!("form-minutes", minutes = minutes, seconds = seconds % 60),
        3600..86_400 => say!("form-hours", hours = hours, minutes = minutes),
        _ => say!("form-days", days = days, hours = hours),
    }
}

/// `Label: text`
pub fn labelled(label: &str, text: &str) -> String {
    say!("form-labelled", label = label, text = text)
}

/// `Heading:`
pub fn introduction(heading: &str) -> String {
    labelled(heading, "").trim_end().to_owned()
}

pub fn listed(items: &[impl Borrow<str>]) -> String {
    items.join(fixed("form-between-items"))
}

pub fn clauses(items: &[impl Borrow<str>]) -> String {
    items.join(fixed("form-between-clauses"))
}

pub fn sentences(items: &[impl Borrow<str>]) -> String {
    items.join(fixed("form-between-sentences"))
}
