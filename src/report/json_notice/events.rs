//! Events in which one object tells of one recipient, as SendGrid, Mailgun, Postmark, SparkPost and Brevo write them.

use crate::report::{Action, Evidence, FeedbackType, Kind, PartId, Recipient, Report, Span, StatusCode, reply_code};
use crate::text::lexical::Typed;
use serde_json::Value;
use std::collections::HashSet;

/// JSON pointers (RFC 6901) to each fact; the first that has text counts.
const ADDRESS: &[&str] = &["/email", "/Email", "/recipient", "/Recipient", "/rcpt_to"];
const MESSAGE_ID: &[&str] =
    &["/sg_message_id", "/MessageID", "/message_id", "/message-id", "/message/headers/message-id"];
const REPLY: &[&str] =
    &["/delivery-status/message", "/delivery-status/description", "/raw_reason", "/response", "/reason", "/Details"];
/// Here the first word that is known counts.
const WHAT_HAPPENED: &[&str] = &["/severity", "/event", "/Type", "/type", "/RecordType"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum News {
    Failed,
    Delayed,
    /// The services say "delivered" once the next server has taken the message.
    Relayed,
    Complaint,
    /// Postmark files these among its bounces.
    NoFailure,
}

impl News {
    fn parse(written: &str) -> Option<Self> {
        Some(match written.to_ascii_lowercase().replace(['_', '-', ' '], "").as_str() {
            "bounce" | "bounced" | "hardbounce" | "softbounce" | "blocked" | "dropped" | "failed" | "rejected"
            | "invalidemail" | "outofband" | "policyrejection" => Self::Failed,
            "deferred" | "delay" | "delayed" | "temporary" | "transient" => Self::Delayed,
            "delivered" | "delivery" => Self::Relayed,
            "spamreport" | "spamcomplaint" | "spam" | "complained" | "complaint" => Self::Complaint,
            "autoresponder" | "addresschange" | "challengeverification" | "subscribe" | "unsubscribe" => {
                Self::NoFailure
            }
            _ => return None,
        })
    }
}

struct Event<'a> {
    address: &'a str,
    message_id: Option<&'a str>,
    news: News,
    reply: Option<&'a str>,
    status: Option<&'a str>,
}

impl<'a> Event<'a> {
    fn read(object: &'a Value) -> Option<Self> {
        let texts = |pointers: &'static [&str]| {
            pointers.iter().filter_map(|pointer| object.pointer(pointer)?.as_str()).filter(|text| !text.is_empty())
        };
        let address = texts(ADDRESS).find(|address| address.contains('@'))?;
        let reply = texts(REPLY).next().map(|reply| Typed::parse(reply).text);
        // An entry in a list of bounces names no event.
        let is_listed = texts(WHAT_HAPPENED).next().is_none() && reply.and_then(reply_code).is_some();
        Some(Self {
            address,
            message_id: texts(MESSAGE_ID).next(),
            news: texts(WHAT_HAPPENED).find_map(News::parse).or(is_listed.then_some(News::Failed))?,
            reply,
            status: texts(&["/status"]).find(|status| StatusCode::parse(status).is_some()),
        })
    }

    fn into_report(self, span: Span, root: PartId) -> Option<Report> {
        let (action, report) = match self.news {
            News::Failed => (Some(Action::Failed), Report::new(Kind::Delivery, root)),
            News::Delayed => (Some(Action::Delayed), Report::new(Kind::Delivery, root)),
            News::Relayed => (Some(Action::Relayed), Report::new(Kind::Delivery, root)),
            News::Complaint => {
                (None, Report { feedback_type: FeedbackType::Abuse, ..Report::new(Kind::Feedback, root) })
            }
            News::NoFailure => return None,
        };
        let mut recipient = Recipient {
            action,
            status: self.status.and_then(StatusCode::parse),
            reported_status: self.status.map(str::to_owned),
            diagnostic: self.reply.map(str::to_owned),
            ..Recipient::new(self.address.to_owned(), Evidence::Prose, span)
        };
        recipient.refine_status(self.reply.unwrap_or_default());
        Some(Report { recipients: vec![recipient], has_context: true, ..report })
    }
}

/// An event may be wrapped, or be one of many in an API's answer. serde_json bounds the depth.
fn gather<'a>(value: &'a Value, events: &mut Vec<Event<'a>>) {
    match (Event::read(value), value) {
        (Some(event), _) => events.push(event),
        (None, Value::Object(members)) => members.values().for_each(|member| gather(member, events)),
        (None, Value::Array(items)) => items.iter().for_each(|item| gather(item, events)),
        (None, _) => {}
    }
}

/// A delay is news once, and only while its message has come to no end. Events come in any order.
fn drop_stale_delays(events: &mut Vec<Event>) {
    let ended = events.iter().filter(|event| matches!(event.news, News::Failed | News::Relayed));
    let mut told: HashSet<_> = ended.map(|event| (event.address, event.message_id)).collect();
    events.retain(|event| event.news != News::Delayed || told.insert((event.address, event.message_id)));
}

/// One for each event.
pub fn reports(values: &[Value], span: Span, root: PartId) -> Vec<Report> {
    let mut events = Vec::new();
    values.iter().for_each(|value| gather(value, &mut events));
    drop_stale_delays(&mut events);
    events.into_iter().filter_map(|event| event.into_report(span, root)).collect()
}
