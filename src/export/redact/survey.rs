//! Gathers the ids and the people of an input before any of it is copied, since the first mention may be a bare one.

use super::fields::is_id_field;
use super::identifiers::Identifiers;
use super::people::People;
use crate::input::records::Record;
use crate::inspection::Inspection;
use crate::report::{Kind, Message, Name, Notice, PartId};

#[derive(Default)]
pub struct Survey {
    pub identifiers: Identifiers,
    pub people: People,
}

impl Survey {
    /// The inspections may be those of a shortened message.
    pub fn of_mail(message: &Message, inspections: &[Inspection]) -> Self {
        let mut survey = Self::default();
        survey.add_fields(message);
        for inspection in inspections {
            survey.add_report(inspection);
            // The text of ordinary mail is removed whole, and may be long.
            if inspection.report.kind != Kind::Other {
                survey.add_notice(message, inspection.report.root);
            }
        }
        survey
    }

    pub fn add_record(&mut self, record: &Record) {
        for id in record.about.key.iter().chain(&record.about.message_id) {
            self.identifiers.add(id);
        }
        if let Some(sender) = &record.about.sender {
            self.people.add_sender(sender);
        }
        for attempt in &record.attempts {
            self.people.add_recipient(&attempt.address);
            if let Some(alias) = &attempt.original_address {
                self.people.add_alias(alias, &attempt.address);
            }
        }
    }

    fn add_fields(&mut self, message: &Message) {
        for part in &message.parts {
            for field in part.header.iter().chain(part.blocks.iter().flat_map(|block| &block.fields)) {
                let value = message.value(field);
                if !is_id_field(&message.name(field)) {
                    self.identifiers.add_labelled(&value);
                    continue;
                }
                for id in value.split(['<', '>', ',', ' ', '\t']) {
                    self.identifiers.add(id);
                }
            }
        }
    }

    fn add_notice(&mut self, message: &Message, root: PartId) {
        for id in message.own_parts(root) {
            if Notice::reads(message, root, id) {
                self.identifiers.add_labelled(&Notice::text_of(message, id));
            }
        }
    }

    fn add_report(&mut self, Inspection { message, report, .. }: &Inspection) {
        let message_id = report.original.as_ref().and_then(|original| original.message_id.as_ref());
        let report_id = report.aggregate.as_ref().and_then(|aggregate| aggregate.id.as_ref());
        for id in [message_id, report_id, report.queue_id.as_ref(), report.envelope_id.as_ref()].into_iter().flatten() {
            self.identifiers.add(id);
        }
        for recipient in &report.recipients {
            self.people.add_recipient(&recipient.address);
        }
        if let Some(sender) = report.sender(message) {
            self.people.add_sender(&sender);
        } else if report.kind.is_report() {
            // A report that returns nothing still goes to the sender.
            for addressee in message.header(report.root).addresses(Name::To) {
                self.people.add_sender(&addressee);
            }
        }
        for recipient in &report.recipients {
            if let Some(alias) = &recipient.original_address {
                self.people.add_alias(alias, &recipient.address);
            }
        }
    }
}
