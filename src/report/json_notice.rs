//! Amazon SES can report by mailing a JSON notification in place of a DSN.

use super::{Action, Evidence, FeedbackType, Kind, Original, PartId, Recipient, Report, Span, StatusCode};
use crate::text::lexical::Typed;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Notification {
    /// The notification proper, where SNS has wrapped it as a string.
    #[serde(rename = "Message")]
    wrapped: Option<String>,
    bounce: Option<Event>,
    complaint: Option<Event>,
    delivery: Option<Event>,
    mail: Sent,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Event {
    #[serde(alias = "complainedRecipients")]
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

fn parse(text: &str) -> Vec<Notification> {
    // Sendmail breaks an overlong line with `!` and a fold.
    let text = text.replace("!\r\n ", "").replace("!\n ", "").replace(['\r', '\n'], "");
    serde_json::Deserializer::from_str(&text).into_iter().map_while(Result::ok).collect()
}

/// A queue's dump holds many notifications, which make one report if they are of one kind.
pub fn report(text: &str, span: Span, root: PartId) -> Option<Report> {
    let notifications = parse(text.trim_start().starts_with('{').then_some(text)?);
    let mut reports = notifications.into_iter().filter_map(|notification| report_of(notification, span, root));
    let first = reports.next()?;
    reports.try_fold(first, |mut all, next| {
        all.recipients.extend(next.recipients);
        (all.kind == next.kind).then_some(Report { original: None, ..all })
    })
}

fn report_of(mut notification: Notification, span: Span, root: PartId) -> Option<Report> {
    if let Some(wrapped) = &notification.wrapped {
        notification = parse(wrapped).into_iter().next()?;
    }
    let (kind, action, event) = match (notification.bounce, notification.complaint, notification.delivery) {
        (Some(event), ..) => (Kind::Delivery, Some(Action::Failed), event),
        (_, Some(event), _) => (Kind::Feedback, None, event),
        (.., Some(event)) => (Kind::Delivery, Some(Action::Delivered), event),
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
        reporter: event.reporting_mta.as_deref().map(super::server_name),
        feedback_type: FeedbackType::parse(event.complaint_feedback_type.as_deref()),
        ..Report::new(kind, root)
    })
}
