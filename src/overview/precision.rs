//! Says how much of a time is the input's own.

use crate::standard::Moment;
use chrono::{DateTime, TimeDelta, Utc};

pub const MINUTE: i64 = 60;
pub const HOUR: i64 = 60 * MINUTE;
pub const DAY: i64 = 24 * HOUR;
/// No zone is further from UTC.
pub const WIDEST_ZONE: i64 = 14 * HOUR;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Precision {
    /// The time is missing, or in the future, or of something else than the report.
    Unclear,
    Day,
    NoYear,
    NoZone,
    Exact,
}

impl Precision {
    pub fn of(moment: Option<Moment>, now: DateTime<Utc>) -> Self {
        match moment {
            None => Self::Unclear,
            Some(moment) if moment.time > now + TimeDelta::seconds(WIDEST_ZONE + HOUR) => Self::Unclear,
            Some(Moment { has_clock: false, .. }) => Self::Day,
            Some(Moment { has_inferred_year: true, .. }) => Self::NoYear,
            Some(Moment { has_zone: false, .. }) => Self::NoZone,
            Some(_) => Self::Exact,
        }
    }
}
