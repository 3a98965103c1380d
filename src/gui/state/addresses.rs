//! The list by address, with its main problems and its course over time.

use super::listing::tally;
use super::{Column, Query, Row};
use crate::explain::ledger::{Account, Ledger};
use crate::explain::{Certainty, Reason};
use crate::text::catalogue::say;
use std::sync::Arc;

const MOST_PROBLEMS: usize = 3;
const MOST_BARS: i64 = 32;
/// One, five and fifteen minutes, one and six hours, a day, a week, four weeks, a year.
const PERIODS: [i64; 9] = [60, 300, 900, 3600, 21_600, 86_400, 604_800, 2_419_200, 31_557_600];

pub struct AddressRow {
    pub account: Account,
    /// The report that the account goes by.
    pub report: Arc<Row>,
}

/// Reports of trouble in each period.
#[derive(Default)]
pub struct Timeline {
    /// In seconds since 1970.
    pub start: i64,
    pub period: i64,
    pub counts: Vec<usize>,
}

#[derive(Default)]
pub struct Addresses {
    pub rows: Vec<AddressRow>,
    /// Before filtering.
    pub all: usize,
    pub summary: String,
    pub problems: Vec<String>,
    pub timeline: Timeline,
}

pub fn ledger(rows: &[Arc<Row>]) -> Ledger {
    let mut ledger = Ledger::default();
    rows.iter().for_each(|row| ledger.add(&row.digest));
    ledger
}

impl Addresses {
    /// Filters apply to the accounts, not to the reports, or they would hide that a later one has undone an earlier.
    pub fn new(reports: &[Arc<Row>], query: &Query) -> Self {
        let mut accounts = ledger(reports).accounts;
        let (all, to_remove) = (accounts.len(), accounts.iter().filter(|account| account.is_to_remove()).count());
        let problem = |bar: super::Bar<&Reason>| {
            say!(
                "list-problem",
                count = bar.count,
                reason = bar.key.title(),
                fixer = bar.key.fixer.as_fixer(Certainty::Stated)
            )
        };
        let problems = tally(accounts.iter().filter_map(|account| account.news.reason))
            .into_iter()
            .take(MOST_PROBLEMS)
            .map(problem)
            .collect();
        let words = query.search.to_lowercase();
        let matches = |account: &Account| {
            let text =
                format!("{} {}", account.address(), account.news.reason.map_or("", Reason::title)).to_lowercase();
            words.split_whitespace().all(|word| text.contains(word))
        };
        accounts.retain(|account| query.admits(&account.news) && (words.is_empty() || matches(account)));
        match query.sort {
            Some(Column::Recipient) => accounts.sort_by_cached_key(|account| account.address().to_lowercase()),
            Some(Column::Outcome) => accounts.sort_by_key(|account| account.news.outcome),
            Some(Column::Reason) => accounts.sort_by_key(|account| account.news.reason.map(Reason::title)),
            Some(Column::Reports) => accounts.sort_by_key(|account| std::cmp::Reverse(account.reports)),
            Some(Column::First) => accounts.sort_by_key(|account| account.first),
            Some(Column::Date) => accounts.sort_by_key(|account| account.last),
            _ => accounts.sort_by_key(|account| account.news.list_action.map_or(u8::MAX, |action| action as u8)),
        }
        if query.is_descending {
            accounts.reverse();
        }
        Self {
            rows: accounts
                .into_iter()
                .map(|account| AddressRow { report: reports[account.news_report].clone(), account })
                .collect(),
            all,
            summary: say!("list-to-remove", count = to_remove, all = all),
            problems,
            timeline: Timeline::new(reports, query),
        }
    }
}

impl Timeline {
    fn new(reports: &[Arc<Row>], query: &Query) -> Self {
        let is_trouble =
            |row: &&Arc<Row>| row.digest.recipients.iter().any(|brief| brief.reason.is_some() && query.admits(brief));
        let times: Vec<_> = reports.iter().filter(is_trouble).filter_map(|row| row.digest.time).collect();
        let Some((&first, &last)) = times.iter().min().zip(times.iter().max()) else { return Self::default() };
        let period = PERIODS
            .into_iter()
            .find(|period| (last - first) / period < MOST_BARS)
            .unwrap_or((last - first) / MOST_BARS + 1);
        // Periods start with the local hour or day.
        let offset = i64::from(chrono::Local::now().offset().local_minus_utc());
        let start = first - (first + offset).rem_euclid(period.min(86_400));
        let mut counts = vec![0; ((last - start) / period + 1) as usize];
        times.iter().for_each(|time| counts[((time - start) / period) as usize] += 1);
        Self { start, period, counts }
    }
}
