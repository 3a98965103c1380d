//! The overview says what is going on in many messages. It groups their failures into incidents, and counts them over
//! time and by name.
//!
//! Digests come in one at a time and are not kept, so memory grows only with the number of different names.

mod digest;
mod incident;
pub mod ledger;
mod ranking;
mod sums;
#[cfg(test)]
mod tests;
mod timeline;
mod way;

pub use crate::address::domain::domain_name;
pub use crate::advice::period::Period;
use crate::diagnose::{Outcome, Reason};
use crate::report::aggregate::Aggregate;
use crate::text::catalogue::Language;
use crate::text::catalogue::say;
pub use digest::{Digest, Exception, RecipientDigest, SentRecipient, sender_name};
use incident::OpenIncident;
pub use incident::{Incident, IncidentKey};
use ranking::Counts;
pub use ranking::Ranking;
use std::collections::{BTreeMap, HashMap};
pub use timeline::Timeline;
use way::Deliveries;

#[derive(Debug, Default)]
pub struct Overview {
    pub messages: usize,
    pub period: Period,
    /// The outcomes count recipients. A message that reports on none counts once.
    pub outcomes: BTreeMap<Outcome, usize>,
    /// The largest incident comes first.
    pub incidents: Vec<Incident>,
    /// The DMARC and TLS reports are added up for each domain. The one with most failures comes first.
    pub aggregates: Vec<Aggregate>,
    pub timeline: Timeline,
    pub by_domain: Ranking<String>,
    pub by_sender: Ranking<String>,
    pub by_reason: Ranking<&'static Reason>,
}

impl Overview {
    pub fn headline(&self, language: Language) -> String {
        match self.incidents.len() {
            0 if !self.aggregates.is_empty() => say!(language, "overview-aggregates"),
            0 => say!(language, "overview-quiet", count = self.messages),
            incidents => say!(language, "overview-headline", incidents = incidents, count = self.messages),
        }
    }
}

/// This is an overview in the making.
#[derive(Default)]
pub struct OverviewBuilder {
    messages: usize,
    period: Period,
    outcomes: BTreeMap<Outcome, usize>,
    incidents: HashMap<IncidentKey, OpenIncident>,
    sums: sums::Sums,
    deliveries: Deliveries,
    minutes: timeline::Minutes,
    domains: Counts<String>,
    senders: Counts<String>,
    reasons: Counts<&'static Reason>,
}

impl OverviewBuilder {
    pub fn add(&mut self, digest: &Digest) {
        self.messages += 1;
        self.period.include(digest.time);
        digest.aggregate.iter().for_each(|aggregate| self.sums.add(aggregate));
        if digest.recipients.is_empty() || digest.is_sent_mail() {
            *self.outcomes.entry(digest.outcome_of_whole).or_default() += 1;
            return;
        }
        for recipient in &digest.recipients {
            let time = recipient.time.or(digest.time);
            self.period.include(time);
            *self.outcomes.entry(recipient.outcome).or_default() += 1;
            match IncidentKey::of(digest, recipient) {
                Some(key) => self.add_trouble(key, digest, recipient, time),
                None => self.deliveries.add(digest, recipient, time),
            }
        }
    }

    fn add_trouble(&mut self, key: IncidentKey, digest: &Digest, recipient: &RecipientDigest, time: Option<i64>) {
        self.reasons.add(Some(key.reason));
        self.domains.add(domain_name(&recipient.address));
        self.senders.add(sender_name(digest));
        self.minutes.add(time);
        let incident = self.incidents.entry(key).or_insert_with_key(|key| OpenIncident::new(key.clone(), recipient));
        incident.add(digest, recipient, time);
    }

    pub fn finish(self) -> Overview {
        let mut incidents = Vec::from_iter(self.incidents.into_values().map(|open| open.close(&self.deliveries)));
        incidents.sort_by(|a, b| b.recipients.cmp(&a.recipients).then_with(|| a.key.cmp(&b.key)));
        Overview {
            messages: self.messages,
            period: self.period,
            outcomes: self.outcomes,
            incidents,
            aggregates: self.sums.finish(),
            timeline: self.minutes.timeline(),
            by_domain: self.domains.ranking(),
            by_sender: self.senders.ranking(),
            by_reason: self.reasons.ranking(),
        }
    }
}
