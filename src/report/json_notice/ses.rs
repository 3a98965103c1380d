//! Amazon SES can report by mailing a JSON notification in place of a DSN.

use crate::report::{Action, Evidence, FeedbackType, Kind, Original, PartId, Recipient, Report, Span, StatusCode};
use crate::text::lexical::Typed;
use serde::Deserialize;
use serde_json::Value;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Notification {
    /// The notification proper, where SNS has wrapped it as a string.
    #[serde(rename = "Message")]
    wrapped: Option<String>,
    bounce: Option<Event>,
    complaint: Option<Event>,
    delivery: Option<Event>,
    delivery_delay: Option<Event>,
    mail: Sent,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Event {
    #[serde(alias = "complainedRecipients", alias = "delayedRecipients")]
    bounced_recipients: Vec<Entry>,
    recipients: Vec<String>,
    smtp_response: Option<String>,
    #[serde(rename = "reportingMTA")]
    reporting_mta: Option<String>,
    complaint_feedback_type: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Entry {
    email_address: String,
    action: Option<String>,
    status: Option<String>,
    diagnostic_code: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Sent {
    common_headers: SentHeaders,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct SentHeaders {
    message_id: Option<String>,
    subject: Option<String>,
}

pub fn report(value: &Value, span: Span, root: PartId) -> Option<Report> {
    let mut notification = Notification::deserialize(value).ok()?;
    if let Some(wrapped) = &notification.wrapped {
        notification = serde_json::from_str(wrapped).ok()?;
    }
    let (kind, action, event) = match notification {
        Notification { bounce: Some(event), .. } => (Kind::Delivery, Some(Action::Failed), event),
        Notification { complaint: Some(event), .. } => (Kind::Feedback, None, event),
        Notification { delivery: Some(event), .. } => (Kind::Delivery, Some(Action::Delivered), event),
        Notification { delivery_delay: Some(event), .. } => (Kind::Delivery, Some(Action::Delayed), event),
        _ => return None,
    };
    let delivered = event.recipients.into_iter().map(|email_address| Entry {
        email_address,
        diagnostic_code: event.smtp_response.clone(),
        ..Entry::default()
    });
    let recipient = |entry: Entry| {
        let mut recipient = Recipient {
            action: entry.action.as_deref().map(Action::parse).or_else(|| action.clone()),
            status: entry.status.as_deref().and_then(StatusCode::parse),
            reported_status: entry.status,
            diagnostic: entry.diagnostic_code.as_deref().map(|value| Typed::parse(value).text.to_owned()),
            ..Recipient::new(entry.email_address, Evidence::Prose, span)
        };
        recipient.refine_status(entry.diagnostic_code.as_deref().unwrap_or_default());
        recipient
    };
    let recipients: Vec<_> = event
        .bounced_recipients
        .into_iter()
        .chain(delivered)
        .take(crate::limits::RECIPIENTS + 1)
        .map(recipient)
        .collect();
    let SentHeaders { message_id, subject } = notification.mail.common_headers;
    let message_id = message_id.map(|id| id.trim_matches(['<', '>']).to_owned());
    (!recipients.is_empty()).then(|| Report {
        recipients,
        has_context: true,
        original: (message_id.is_some() || subject.is_some()).then(|| Original {
            message_id,
            subject,
            ..Original::default()
        }),
        reporter: event.reporting_mta.as_deref().map(crate::report::server_name),
        feedback_type: FeedbackType::parse(event.complaint_feedback_type.as_deref()),
        ..Report::new(kind, root)
    })
}
