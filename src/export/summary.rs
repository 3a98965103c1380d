//! The answer as plain text: for a ticket or the terminal, and for the person who sent the mail.

use crate::check::Severity;
use crate::explain::header::HeaderStory;
use crate::explain::{self, Card, Certainty, Fate, Outcome, Party, Remarks, Route};
use crate::inspection::Inspection;
use crate::text::catalogue::forms::{introduction, labelled, listed, sentences};
use crate::text::catalogue::{fixed, say};
use crate::text::visible::reveal;

/// What a line is, so that a terminal can colour it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Emphasis {
    Outcome(Outcome),
    Heading,
    Plain,
    Quiet,
}

#[derive(Default)]
pub struct Summary {
    pub lines: Vec<Line>,
}

pub struct Line {
    pub emphasis: Emphasis,
    /// Safe to print.
    pub text: String,
}

impl Summary {
    fn add(&mut self, emphasis: Emphasis, text: impl AsRef<str>) {
        self.lines.push(Line { emphasis, text: reveal(text.as_ref()).into_owned() });
    }

    fn plain(&mut self, text: impl AsRef<str>) {
        self.add(Emphasis::Plain, text);
    }

    fn section(&mut self, emphasis: Emphasis, heading: impl AsRef<str>) {
        self.plain("");
        self.add(emphasis, heading);
    }

    pub fn text(&self) -> String {
        self.lines.iter().flat_map(|line| [line.text.as_str(), "\n"]).collect()
    }

    pub fn for_ticket(inspection: &Inspection) -> Self {
        let (mut summary, verdict) = (Self::default(), inspection.verdict());
        summary.add(Emphasis::Outcome(verdict.outcome), &verdict.headline);
        if !verdict.subline.is_empty() {
            summary.plain(&verdict.subline);
        }
        if let Some(id) = inspection.report.original.as_ref().and_then(|original| original.message_id.as_ref()) {
            summary.add(Emphasis::Quiet, format!("Message-ID: <{id}>"));
        }
        inspection.cards().iter().for_each(|card| summary.card(card));
        let doubts = explain::doubts(&inspection.message, &inspection.report);
        if !doubts.is_empty() {
            summary.section(Emphasis::Heading, fixed("summary-doubts"));
            doubts.iter().for_each(|doubt| summary.plain(format!("  - {}", doubt.text)));
        }
        let route = Route::of(&inspection.message, &inspection.report);
        HeaderStory::of(&inspection.message, &inspection.report, &route).inspect(|story| summary.header(story));
        summary.route(&route);
        let (errors, warnings) = (inspection.count(Severity::Error), inspection.count(Severity::Warning));
        let findings = (errors + warnings > 0).then(|| say!("summary-findings", errors = errors, warnings = warnings));
        for (index, note) in inspection.notes().into_iter().chain(findings).enumerate() {
            if index == 0 { summary.section(Emphasis::Quiet, note) } else { summary.add(Emphasis::Quiet, note) }
        }
        summary
    }

    fn card(&mut self, card: &Card) {
        self.section(Emphasis::Outcome(card.outcome), labelled(card.outcome.label(), &card.whom()));
        if let Some((lead, reason)) = card.lead().zip(card.reason) {
            self.add(Emphasis::Heading, format!("  {lead} · {}", reason.title()));
        }
        self.plain(format!("  {}", card.happened));
        self.sentences("  ", &card.common);
        if !card.steps.is_empty() {
            self.plain(format!("  {}", introduction(card.steps_heading())));
            card.steps.iter().for_each(|step| self.plain(format!("  - {}", labelled(step.who.label(), &step.what))));
        }
        self.evidence("  ", &card.common);
        for member in card.members.iter().filter(|_| card.members.len() > 1) {
            self.plain(format!("  * {}", member.address.as_deref().unwrap_or_default()));
            self.sentences("    ", &member.own);
            self.evidence("    ", &member.own);
        }
    }

    fn sentences(&mut self, indent: &str, remarks: &Remarks) {
        for sentence in remarks.particulars.iter().chain(&remarks.runner_up).chain(&remarks.outlook) {
            self.plain(format!("{indent}{sentence}"));
        }
    }

    fn evidence(&mut self, indent: &str, remarks: &Remarks) {
        remarks.link.iter().for_each(|link| self.plain(format!("{indent}{}", labelled(fixed("card-help"), link))));
        remarks
            .facts
            .iter()
            .for_each(|fact| self.add(Emphasis::Quiet, format!("{indent}{}", labelled(&fact.label, &fact.value))));
        remarks.inferred_from.iter().for_each(|source| self.add(Emphasis::Quiet, format!("{indent}{source}")));
    }

    fn header(&mut self, story: &HeaderStory) {
        self.section(Emphasis::Heading, introduction(story.heading));
        for point in &story.points {
            let emphasis =
                if point.mood == explain::header::Mood::Worrying { Emphasis::Heading } else { Emphasis::Plain };
            self.add(emphasis, format!("  {}", labelled(point.label, &point.text)));
        }
        for stamp in &story.stamps {
            self.plain(format!("  {}:", stamp.name));
            stamp.items.iter().for_each(|item| self.plain(format!("    {} · {}", item.raw, item.meaning)));
        }
        self.add(Emphasis::Quiet, format!("  {}", fixed("header-caveat")));
    }

    fn route(&mut self, route: &Route) {
        if route.hops.is_empty() {
            return;
        }
        self.section(Emphasis::Heading, fixed("summary-route"));
        for (index, hop) in route.hops.iter().enumerate() {
            let from = hop.from.as_ref().map(|name| say!("summary-hop-from", host = name));
            let by = hop.by.as_ref().map(|name| say!("summary-hop-to", host = name));
            let delay = hop.delay.map(|_| format!("({})", hop.delay_text()));
            let pieces: Vec<_> =
                [hop.date.as_ref().map(|date| date.local()), from, by, delay].into_iter().flatten().collect();
            self.plain(format!("  {}. {}", index + 1, pieces.join(" ")));
        }
    }

    pub fn add_fates(&mut self, heading: &str, fates: &[Fate]) {
        self.section(Emphasis::Heading, heading);
        fates.iter().for_each(|fate| self.plain(format!("  {}", labelled(&fate.address, &fate.text()))));
    }

    /// Only what the reader can act on, without the evidence.
    pub fn for_sender(inspection: &Inspection) -> Self {
        let mut summary = Self::default();
        summary.plain(match inspection.report.original.as_ref().and_then(|original| original.subject.as_ref()) {
            Some(subject) => say!("sender-opening-subject", subject = subject),
            None => say!("sender-opening"),
        });
        if inspection.diagnoses.is_empty() {
            summary.section(Emphasis::Plain, say!("form-sentence", text = inspection.verdict().headline));
        }
        inspection.cards().iter().for_each(|card| summary.card_for_sender(card));
        summary
    }

    fn card_for_sender(&mut self, card: &Card) {
        let addresses: Vec<_> = card.members.iter().filter_map(|member| member.sent_to.as_deref()).collect();
        let is_undelivered = card.reason.is_some_and(|reason| reason.cause.is_some());
        let [named, unnamed] = match card.outcome {
            Outcome::Failed if is_undelivered => ["sender-failed", "sender-failed-unnamed"].map(Some),
            Outcome::Delayed if card.is_overdue => ["sender-overdue", "sender-overdue-unnamed"].map(Some),
            Outcome::Delayed => ["sender-delayed", "sender-delayed-unnamed"].map(Some),
            _ => [Some("sender-other"), None],
        };
        let opening = if addresses.is_empty() { unnamed } else { named };
        let opening = opening.map(|id| say!(id, addresses = listed(&addresses)));
        self.section(
            Emphasis::Plain,
            sentences(&Vec::from_iter(opening.as_deref().into_iter().chain([&*card.happened]))),
        );
        self.sentences("", &card.common);
        for member in &card.members {
            self.sentences(&labelled(member.sent_to.as_deref().unwrap_or_default(), ""), &member.own);
        }
        // While the server keeps trying, there is nothing for the sender to do.
        if card.outcome == Outcome::Delayed && card.fixer != Some(Party::Sender) {
            return;
        }
        match (card.fixer, card.certainty) {
            (Some(Party::SenderAdmin), _) => self.plain(fixed("sender-own-admin")),
            (Some(Party::Recipient | Party::RecipientAdmin), Some(Certainty::Stated)) => {
                self.plain(fixed("sender-recipient-side"))
            }
            (Some(Party::Recipient | Party::RecipientAdmin), _) => self.plain(fixed("sender-likely-recipient-side")),
            _ => {}
        }
        card.steps
            .iter()
            .filter(|step| step.who == Party::Sender)
            .for_each(|step| self.plain(format!("- {}", step.what)));
    }
}
