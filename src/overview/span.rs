//! A span of time that the user has asked for.

use chrono::{DateTime, Local, NaiveDate, NaiveDateTime, NaiveTime};

/// Times are typed in this form in every language (ISO 8601).
pub const TYPED_TIME: &str = "%Y-%m-%d %H:%M";

/// The first moment is in the span, and the second is not. Both are in seconds since 1970.
#[derive(Clone, Copy, Debug, Default)]
pub struct TimeSpan {
    pub since: Option<i64>,
    pub until: Option<i64>,
}

impl TimeSpan {
    pub fn is_open(self) -> bool {
        self.since.is_none() && self.until.is_none()
    }

    pub fn holds(self, time: Option<i64>) -> bool {
        let Some(time) = time else { return self.is_open() };
        self.since.is_none_or(|since| time >= since) && self.until.is_none_or(|until| time < until)
    }
}

/// Reads a time with its zone, or on the user's clock. A date alone is the start of that day, and a clock alone is on
/// `day`.
pub fn read_time(typed: &str, day: Option<NaiveDate>) -> Option<i64> {
    if let Ok(time) = DateTime::parse_from_rfc3339(typed.trim()) {
        return Some(time.timestamp());
    }
    let typed = typed.trim().replace(['t', 'T'], " ");
    let whole =
        [TYPED_TIME, "%Y-%m-%d %H:%M:%S"].iter().find_map(|form| NaiveDateTime::parse_from_str(&typed, form).ok());
    let date_alone = || Some(NaiveDate::parse_from_str(&typed, "%Y-%m-%d").ok()?.and_time(NaiveTime::MIN));
    let clock_alone = || Some(day?.and_time(NaiveTime::parse_from_str(&typed, "%H:%M").ok()?));
    Some(whole.or_else(date_alone).or_else(clock_alone)?.and_local_timezone(Local).earliest()?.timestamp())
}
