//! Compares the times of two observations, as far as their clocks allow.

use super::Observed;
use crate::overview::precision::{DAY, MINUTE, Precision, WIDEST_ZONE};

impl Observed {
    /// Returns the time, unless it is unclear. An unclear time never comes after another.
    pub fn clear_time(&self) -> Option<i64> {
        self.time.filter(|_| self.precision != Precision::Unclear)
    }

    /// Times that one writer gives in one form can be compared, whatever its zone is.
    pub fn has_clock_of(&self, other: &Self) -> bool {
        (self.source, self.server, self.precision) == (other.source, other.server, other.precision)
    }

    /// Tells whether this came more than `margin` seconds after the other, in whatever zones they were written.
    pub fn is_surely_after(&self, other: &Self, margin: i64) -> bool {
        let (Some(time), Some(others)) = (self.clear_time(), other.clear_time()) else { return false };
        let zone = |facts: &Self| {
            if facts.precision == Precision::Exact || self.has_clock_of(other) { 0 } else { WIDEST_ZONE }
        };
        let rest_of_day = if other.precision == Precision::Day { DAY - 1 } else { 0 };
        time - zone(self) > others + rest_of_day + zone(other) + margin
    }

    /// Tells whether a delivery may have come after this failure.
    pub fn may_be_before(&self, delivery: &Self) -> bool {
        // A year that was inferred from the date of a copied file may be too late.
        let has_doubtful_year = self.precision == Precision::NoYear && !self.has_clock_of(delivery);
        // The clocks of two machines differ by a little.
        has_doubtful_year || !self.is_surely_after(delivery, MINUTE)
    }
}
