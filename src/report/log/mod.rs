//! The lines of one queue id become a delivery report, with each recipient's latest attempt.

mod exim;
mod postfix;
mod sendmail;

use super::{Action, Date, Evidence, Kind, Message, Original, PartId, Recipient, Report, Span, StatusCode};
use crate::input::log::{Event, Record, Server};
use crate::text::lines;
use std::collections::HashMap;

/// What one line says of one recipient.
struct Attempt<'a> {
    /// Empty where the line names nobody.
    address: &'a str,
    original_address: Option<&'a str>,
    action: Action,
    status: Option<&'a str>,
    diagnostic: &'a str,
    remote_server: Option<&'a str>,
}

impl<'a> Attempt<'a> {
    fn new(address: &'a str, action: Action, diagnostic: &'a str) -> Self {
        let address = address.trim_matches(['<', '>']);
        Self { address, original_address: None, action, status: None, diagnostic, remote_server: None }
    }

    /// A server logs this as a success, but nobody gets the message.
    fn discarded(address: &'a str) -> Self {
        Self::new(address, Action::Failed, "discarded by a rule of this server")
    }

    /// The reply's code says whether the refusal is for good (RFC 5321 §4.2.1).
    fn refused(address: &'a str, reply: &'a str) -> Self {
        Self::new(address, if reply.starts_with('4') { Action::Delayed } else { Action::Failed }, reply)
    }

    fn into_recipient(self, record: &Record, span: Span) -> Recipient {
        let mut recipient = Recipient {
            original_address: self.original_address.map(str::to_owned),
            action: Some(self.action),
            status: self.status.and_then(StatusCode::parse),
            reported_status: self.status.map(str::to_owned),
            diagnostic: Some(super::readable(self.diagnostic)).filter(|text| !text.is_empty()),
            remote_server: self.remote_server.map(str::to_owned),
            last_attempt: time(record.prefix).as_deref().map(Date::new),
            ..Recipient::new(self.address.to_owned(), Evidence::Log, span)
        };
        recipient.refine_status(self.diagnostic);
        recipient
    }
}

pub fn report(message: &Message) -> Report {
    let whole = message.root().span;
    let mut report = Report { has_context: true, ..Report::new(Kind::Delivery, PartId::ROOT) };
    let mut rows = Rows::default();
    for line in lines::lines(message.bytes(whole)) {
        let Some(record) = std::str::from_utf8(line.text).ok().and_then(Record::parse) else { continue };
        let span = whole.slice(line.range());
        for attempt in attempts(&record) {
            rows.update(attempt.into_recipient(&record, span));
        }
        match record.event {
            Event::Expired => rows.expire(span),
            Event::Other => report.original = report.original.or_else(|| original(record.text)),
            // Whether to try again is up to the server that was refused.
            Event::Refusal(_) => report.is_lone_error = true,
            Event::Attempt(_) | Event::End => {}
        }
        report.queue_id = record.queue_id.map(str::to_owned);
    }
    let (unnamed, named): (Vec<_>, Vec<_>) = rows.all.into_iter().partition(|row| row.address.is_empty());
    Report { unnamed: unnamed.into_iter().next().filter(|_| named.is_empty()), recipients: named, ..report }
}

fn attempts<'a>(record: &Record<'a>) -> Vec<Attempt<'a>> {
    match record.event {
        Event::Attempt(Server::Postfix) => Vec::from_iter(postfix::attempt(record)),
        Event::Refusal(Server::Postfix) => Vec::from_iter(postfix::refusal(record.text)),
        Event::Attempt(Server::Exim) => Vec::from_iter(exim::attempt(record.text)),
        Event::Refusal(Server::Exim) => Vec::from_iter(exim::refusal(record.text)),
        Event::Attempt(Server::Sendmail) => sendmail::attempts(record.text).unwrap_or_default(),
        Event::Refusal(Server::Sendmail) => Vec::from_iter(sendmail::refusal(record.text)),
        Event::Expired | Event::End | Event::Other => Vec::new(),
    }
}

#[derive(Default)]
struct Rows {
    all: Vec<Recipient>,
    places: HashMap<String, usize>,
}

impl Rows {
    fn update(&mut self, mut latest: Recipient) {
        let place = *self.places.entry(latest.address.clone()).or_insert(self.all.len());
        let Some(earlier) = self.all.get_mut(place) else { return self.all.push(latest) };
        // Exim's line on a retry that is not due, or on giving up, does not repeat why delivery fails.
        if let Some((now, before)) = latest.diagnostic.as_ref().zip(earlier.diagnostic.as_ref())
            && now.starts_with("retry time")
        {
            let why = before.split("; retry time").next().unwrap_or_default();
            latest.diagnostic = Some(format!("{why}; {now}"));
            (latest.status, latest.remote_server) = (earlier.status, earlier.remote_server.take());
        }
        *earlier = latest;
    }

    fn expire(&mut self, span: Span) {
        if self.all.is_empty() {
            let diagnostic = Some("message expired".to_owned());
            self.update(Recipient { diagnostic, ..Recipient::new(String::new(), Evidence::Log, span) });
        }
        let waiting = self.all.iter_mut().filter(|row| matches!(row.action, Some(Action::Delayed) | None));
        waiting.for_each(|row| row.action = Some(Action::Failed));
    }
}

/// The value of `key=value` in a line whose values end at a comma or a space.
fn value<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    let opens_word = |at: usize| at == 0 || text[..at].ends_with(' ');
    let (at, _) = text.match_indices(key).find(|&(at, _)| opens_word(at))?;
    let rest = &text[at + key.len()..];
    match rest.strip_prefix('<') {
        Some(inside) => inside.split('>').next(),
        None => rest.split([',', ' ']).next(),
    }
}

/// The name in `name[address]:port`, if it is a host's.
fn host(relay: &str) -> Option<&str> {
    let name = relay.split('[').next()?.trim_end_matches(['.', ':']);
    name.contains('.').then_some(name)
}

fn original(text: &str) -> Option<Original> {
    let id = ["message-id=", "msgid=", "id="].iter().find_map(|key| value(text, key)).filter(|id| !id.is_empty())?;
    Some(Original { message_id: Some(id.to_owned()), ..Original::default() })
}

/// `2026-12-15T09:30:00+01:00`, `2026-12-15 09:30:00` or `Dec 15 09:30:00`, wherever it stands in the prefix.
fn time(prefix: &str) -> Option<String> {
    let words: Vec<_> = prefix.split_ascii_whitespace().collect();
    let has_clock =
        |word: &&str| word.starts_with(|first: char| first.is_ascii_digit()) && word.matches(':').count() > 1;
    let clock = words.iter().position(has_clock)?;
    let date_words = match clock.checked_sub(1).map(|before| words[before]) {
        _ if words[clock].contains('T') => 0,
        Some(date) if date.contains('-') => 1,
        _ => 2,
    };
    let has_zone = words.get(clock + 1).is_some_and(|word| word.len() == 5 && word.starts_with(['+', '-']));
    Some(words[clock.checked_sub(date_words)?..=clock + usize::from(has_zone)].join(" "))
}
