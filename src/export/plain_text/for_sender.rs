//! Writes the note for the person who sent the mail, as plain text.

use super::{Emphasis, PlainText};
use crate::advice::sender_note::SenderNote;
use crate::diagnose::Outcome;
use crate::inspection::Inspection;
use crate::text::catalogue::{Language, say};
use std::collections::HashMap;

/// The same is said of all the recipients in a group.
struct RecipientGroup<'a> {
    outcome: Outcome,
    note: SenderNote,
    /// The addresses are as the sender gave them.
    addresses: Vec<&'a str>,
}

/// Groups the recipients, with the worst outcome first, and otherwise in the order of the report.
fn groups<'a>(inspection: &'a Inspection, our_domains: &[String], language: Language) -> Vec<RecipientGroup<'a>> {
    let (mut groups, mut places) = (Vec::new(), HashMap::new());
    for case in inspection.cases() {
        let note = SenderNote::of(case, our_domains, language);
        let place = *places.entry(note.clone()).or_insert(groups.len());
        groups.extend((place == groups.len()).then(|| RecipientGroup {
            outcome: case.diagnosis.outcome,
            note,
            addresses: Vec::new(),
        }));
        let address = case.recipient.alias().unwrap_or(case.recipient.shown_address());
        groups[place].addresses.extend(Some(address).filter(|address| !address.is_empty()));
    }
    groups.sort_by_key(|group| group.outcome);
    groups
}

impl PlainText {
    pub fn for_sender(inspection: &Inspection, our_domains: &[String], language: Language) -> Self {
        let mut plain = Self::new(language);
        plain.plain(match inspection.report.original.as_ref().and_then(|original| original.subject.as_ref()) {
            Some(subject) => say!(language, "sender-opening-subject", subject = subject),
            None => say!(language, "sender-opening"),
        });
        if inspection.diagnoses.is_empty() {
            plain
                .section(Emphasis::Plain, say!(language, "form-sentence", text = inspection.banner(language).headline));
        }
        for RecipientGroup { note, addresses, .. } in groups(inspection, our_domains, language) {
            let opening = if addresses.is_empty() { note.opening.unnamed } else { Some(note.opening.named) };
            let opening = opening.map(|id| say!(language, id, addresses = language.listed(&addresses)));
            plain.section(
                Emphasis::Plain,
                language.sentences(&Vec::from_iter(opening.into_iter().chain(note.sentences))),
            );
            note.steps.iter().for_each(|step| plain.plain(format!("- {step}")));
        }
        plain
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnose::Reason;
    use crate::input::records::{Force, ServiceReason};
    use crate::report::Action;
    use crate::testing::replied;

    const JARGON: &str = "SPF DKIM DMARC DNS MX SMTP IMAP TLS STARTTLS PTR HELO EHLO IP IPv6 RFC MIME OAuth SMTPUTF8 SRS BATV ARC \
        DANE DNSSEC MTA TLSA CRLF relay relaying header headers port greylisting tenant connector gateway queue";
    /// The first of each pair says that attempts are over, or go on, and the second the opposite.
    const OPPOSITES: [(&str, &str); 7] = [
        ("did not reach", "keeps trying"),
        ("did not reach", "by itself"),
        ("did not reach", "next attempt"),
        ("did not reach", "comes back"),
        ("final", "again later"),
        ("will not help", "again later"),
        ("keeps trying", "send again"),
    ];

    fn note(reason: &'static Reason, action: Action) -> String {
        let mut inspection = replied("550 No");
        let row = &mut inspection.report.recipients[0];
        row.service_reason = Some(ServiceReason { reason: &reason.name, force: Force::Decides, words: "".into() });
        row.action = Some(action);
        inspection = inspection.knowing(Default::default());
        PlainText::for_sender(&inspection, &[], Language::ENGLISH).text()
    }

    fn fault_in(text: &str) -> Option<String> {
        let (words, lower) = (Vec::from_iter(text.split(|mark: char| !mark.is_alphanumeric())), text.to_lowercase());
        let third_person =
            ["the sender", "this sender", "the sending program"].into_iter().find(|name| lower.contains(name));
        let jargon = JARGON.split_whitespace().find(|term| words.contains(term));
        let opposed = OPPOSITES.iter().find(|(one, other)| lower.contains(one) && lower.contains(other));
        let found = third_person.or(jargon).or(opposed.map(|(_, other)| *other))?;
        Some(format!("the note for the sender says {found:?}; reword the text, or set `told`"))
    }

    #[test]
    fn every_reasons_note_speaks_to_you_without_jargon_or_contradiction() {
        crate::testing::assert_no_row_is_faulty(|reason| {
            [Action::Failed, Action::Delayed].into_iter().find_map(|action| fault_in(&note(reason, action)))
        });
    }
}
