//! Counts stories into an overview.

use super::incident::OpenIncident;
use super::ranking::Counts;
use super::span::TimeSpan;
use super::story::{Observed, Stories, Story};
use super::way::Way;
use super::{Digest, IncidentKey, Overview, RecipientDigest, Triage, domain_name, sender_name, sums, timeline};
use std::collections::HashMap;

/// A server turns away spam from any number of IP addresses. Beyond this many incidents, the culprits are not kept apart.
const MOST_INCIDENTS: usize = 5000;

#[derive(Default)]
pub struct OverviewBuilder {
    span: TimeSpan,
    overview: Overview,
    newest: Option<i64>,
    incidents: HashMap<IncidentKey, OpenIncident>,
    sums: sums::Sums,
    /// Each way on which mail has failed has the time of its latest delivery.
    deliveries: HashMap<Way, Option<i64>>,
    knows_deliveries: bool,
    minutes: timeline::Minutes,
    domains: Counts,
    senders: Counts,
}

impl OverviewBuilder {
    pub fn within(span: TimeSpan) -> Self {
        Self { span, ..Self::default() }
    }

    /// Counts the stories that are wanted. A delivery shows that a fault is over, whether it is wanted or not.
    pub fn add(&mut self, stories: &Stories, is_wanted: impl Fn(Story) -> bool) {
        self.overview.messages += stories.messages;
        for story in stories.iter().filter(|&story| is_wanted(story)) {
            match story.decider.facts.time {
                time if self.span.holds(time) => self.count(story),
                None => self.overview.undated += 1,
                Some(_) => {}
            }
        }
        for way in self.incidents.values().flat_map(|open| &open.ways) {
            self.deliveries.entry(*way).or_default();
        }
        for story in stories.iter().filter(|story| story.decider.facts.has_got_through()) {
            for member in story.members().filter(|member| member.facts.has_got_through()) {
                self.add_delivery(&member.facts);
            }
        }
    }

    fn count(&mut self, story: Story) {
        let (facts, evidence) = (&story.decider.facts, story.best_evidence());
        *self.overview.outcomes.entry(facts.outcome).or_default() += 1;
        self.overview.period.include(facts.time);
        self.newest = self.newest.max(facts.clear_time());
        let Some(digest) = &evidence.digest else { return };
        // Of the DMARC or TLS reports with one id, the first that was read counts.
        if let Some(aggregate) = story.members().find_map(|member| member.digest.as_ref()?.aggregate.as_ref()) {
            self.sums.add(aggregate);
        }
        if let Some(news) = story.news() {
            // The evidence shows the way that the mail took, and the decider when it ended.
            let facts = Observed { time: facts.time, precision: facts.precision, ..evidence.facts };
            self.add_trouble(digest, &news, &facts);
        }
    }

    fn add_trouble(&mut self, digest: &Digest, news: &RecipientDigest, facts: &Observed) {
        let Some(mut key) = IncidentKey::of(digest, news) else { return };
        if self.incidents.len() >= MOST_INCIDENTS && !self.incidents.contains_key(&key) {
            key = key.without_culprit();
            self.overview.is_past_limit = true;
        }
        self.domains.add(domain_name(&news.address));
        self.senders.add(sender_name(digest));
        self.minutes.add(facts.time);
        let incident = self.incidents.entry(key).or_insert_with_key(|key| OpenIncident::new(key.clone(), news));
        incident.add(digest, news, facts);
    }

    fn add_delivery(&mut self, facts: &Observed) {
        self.knows_deliveries |= facts.address.is_some();
        for way in Way::all_of(facts) {
            if let Some(latest) = self.deliveries.get_mut(&way) {
                *latest = facts.clear_time().max(*latest);
            }
        }
    }

    pub fn finish(self) -> Overview {
        let close = |open: OpenIncident| open.close(&self.deliveries, self.knows_deliveries);
        let mut incidents = Vec::from_iter(self.incidents.into_values().map(close));
        incidents.sort_by(|a, b| b.recipients.cmp(&a.recipients).then_with(|| a.key.cmp(&b.key)));
        Overview {
            triage: Triage::of(&incidents, self.newest),
            incidents,
            aggregates: self.sums.finish(),
            timeline: self.minutes.timeline(),
            by_domain: self.domains.ranking(),
            by_sender: self.senders.ranking(),
            ..self.overview
        }
    }
}
