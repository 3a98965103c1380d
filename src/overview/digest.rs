//! A digest is the little that is kept of a report when many are open. Digests also match reports with the mail that
//! was sent.

use crate::address::domain::comparable;
use crate::diagnose::Backscatter;
use crate::diagnose::evidence::Provider;
use crate::diagnose::reasons::StepSet;
use crate::diagnose::{Cause, Certainty, Details, Diagnosis, ListAction, Outcome, Reason};
use crate::report::aggregate::Aggregate;
use crate::report::{Kind, Message, Moment, Name, Original, Recipient, Report, StatusCode};
use crate::text::catalogue::{Language, say};
use crate::text::words::shorten;
use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct RecipientDigest {
    /// The address is empty where the report names nobody.
    pub address: Box<str>,
    pub alias: Option<Box<str>>,
    pub outcome: Outcome,
    pub reason: Option<&'static Reason>,
    pub status: Option<StatusCode>,
    pub list_action: Option<ListAction>,
    /// This is the time of the recipient's latest attempt in a record, in seconds since 1970.
    pub time: Option<i64>,
    /// This is true where the message was only handed to a filter on the same machine, which says nothing of the
    /// address.
    pub is_passed_inside: bool,
    pub is_stated: bool,
    pub is_fixer_stated: bool,
    /// This is true where the server that answered is the sender's own.
    pub is_own_answer: bool,
    pub steps: StepSet,
    pub exception: Option<Exception>,
    /// This is the server that answered.
    pub server: Option<Box<str>>,
    /// This is the sending IP address, where the reply names one.
    pub ip: Option<IpAddr>,
    pub provider: Option<&'static Provider>,
    /// The details are missing where the reply has no value that the reason asks for.
    pub details: Option<Box<Details>>,
}

/// An exception says why the steps of a reason do not hold for a recipient.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Exception {
    /// Somebody else probably sent the message.
    Forged,
    /// This domain was probably meant.
    Typo(&'static str),
}

impl RecipientDigest {
    fn of_addressee(address: &str) -> Self {
        Self {
            address: compact(address),
            alias: None,
            outcome: Outcome::NotReport,
            reason: None,
            status: None,
            list_action: None,
            time: None,
            is_passed_inside: false,
            is_stated: false,
            is_fixer_stated: false,
            is_own_answer: false,
            steps: StepSet::default(),
            exception: None,
            server: None,
            ip: None,
            provider: None,
            details: None,
        }
    }

    fn of_recipient(recipient: &Recipient, diagnosis: &Diagnosis) -> Self {
        let server = recipient.remote_server.as_deref();
        let forged = (diagnosis.backscatter == Some(Backscatter::Likely)).then_some(Exception::Forged);
        let details = diagnosis.reason().map(|reason| Details::of(reason, recipient));
        Self {
            address: compact(&recipient.address),
            alias: recipient.alias().map(compact),
            outcome: diagnosis.outcome,
            reason: diagnosis.reason(),
            status: recipient.status,
            list_action: diagnosis.list_action(),
            time: recipient.attempts.last().and_then(|attempt| Some(attempt.date?.time.timestamp())),
            is_passed_inside: diagnosis.outcome == Outcome::Relayed
                && matches!(server, Some("localhost" | "127.0.0.1")),
            is_stated: diagnosis.certainty() == Some(Certainty::Stated),
            is_fixer_stated: diagnosis.fixer_certainty() == Some(Certainty::Stated),
            is_own_answer: diagnosis.is_own_answer,
            steps: diagnosis.steps,
            exception: forged.or(diagnosis.meant_domain.map(Exception::Typo)),
            server: server.map(compact),
            ip: diagnosis.reason().and_then(|_| Details::ip_in(recipient)),
            provider: diagnosis.provider.or_else(|| Provider::running(server?)),
            details: details.filter(|details| *details != Details::default()).map(Box::new),
        }
    }

    pub fn cause(&self) -> Option<Cause> {
        self.reason?.cause
    }
}

#[derive(Clone, Debug)]
pub struct Digest {
    pub kind: Kind,
    /// It counts where the message reports on no recipient.
    pub outcome_of_whole: Outcome,
    /// The time is in seconds since 1970.
    pub time: Option<i64>,
    /// This is false where `time` is a clock reading in an unknown zone.
    pub has_zone: bool,
    /// This is the id of the sent message, which is this one or the one that it reports on.
    pub message_id: Option<Box<str>>,
    pub subject: Box<str>,
    pub sender: Option<Box<str>>,
    /// This is the server that wrote the report or the log.
    pub reporter: Option<Box<str>>,
    pub queue_id: Option<Box<str>>,
    pub aggregate: Option<Arc<Aggregate>>,
    /// For mail that is no report, these are its addressees.
    pub recipients: Box<[RecipientDigest]>,
}

/// This says what became of a sent message for one recipient.
#[derive(Clone, Debug)]
pub struct SentRecipient {
    pub address: String,
    /// There is no news where no open report speaks of the recipient.
    pub news: Option<RecipientDigest>,
    /// This is false for a recipient that the sent message's header does not list.
    pub is_listed: bool,
}

fn compact(text: &str) -> Box<str> {
    shorten(text, 320).into()
}

impl Digest {
    pub fn new(message: &Message, report: &Report, diagnoses: &[Diagnosis]) -> Self {
        let header = message.header(report.root);
        let own = (report.kind == Kind::Other).then(|| Original::from_header(header));
        let sent = own.as_ref().or(report.original.as_ref());
        let recipients = if matches!(report.kind, Kind::Other | Kind::Headers) {
            let addressees = sent.iter().flat_map(|sent| sent.addressees(message));
            addressees.map(|address| RecipientDigest::of_addressee(&address)).collect()
        } else {
            report
                .rows()
                .zip(diagnoses)
                .map(|(recipient, diagnosis)| RecipientDigest::of_recipient(recipient, diagnosis))
                .collect()
        };
        // A report that returns no header still goes to the sender (RFC 3464 §2).
        let told = || diagnoses.iter().find_map(|diagnosis| diagnosis.parties.as_ref()?.sender.clone());
        let author = || own.as_ref().and_then(|_| header.addresses(Name::From).into_iter().next());
        let sender = report.sender(message).or_else(told).or_else(author);
        let subject = sent.and_then(|sent| sent.subject.clone()).or_else(|| header.text(Name::Subject));
        let date = report.date(message).or_else(|| {
            Moment::of(
                &sent
                    .and_then(|sent| sent.date.clone())
                    .or_else(|| report.rows().find_map(|row| row.last_attempt.clone()))?,
            )
        });
        let period_end = report.aggregate.as_ref().and_then(|aggregate| aggregate.end);
        Self {
            kind: report.kind,
            outcome_of_whole: Outcome::of_whole(report),
            time: period_end.or(date.map(|date| date.time.timestamp())),
            has_zone: period_end.is_some() || date.is_some_and(|date| date.has_zone),
            message_id: sent.and_then(|sent| sent.message_id.as_deref()).map(compact),
            subject: shorten(&subject.unwrap_or_default(), 120).into(),
            sender: sender.as_deref().map(compact),
            reporter: report.reporter.as_deref().map(compact),
            queue_id: report.queue_id.as_deref().map(compact),
            aggregate: report.aggregate.clone(),
            recipients,
        }
    }

    pub fn is_sent_mail(&self) -> bool {
        matches!(self.kind, Kind::Other | Kind::Headers)
    }

    /// Returns each recipient's outcome, if both the sent message with this id and a report on it are among `open`.
    pub fn sent_recipients<'a>(message_id: &str, open: impl Iterator<Item = &'a Self>) -> Option<Vec<SentRecipient>> {
        let (sent, mut reports): (Vec<_>, Vec<_>) = open
            .filter(|digest| digest.message_id.as_deref() == Some(message_id))
            .partition(|digest| digest.is_sent_mail());
        let listed = sent.first().filter(|_| !reports.is_empty())?.recipients.iter();
        let mut recipients: Vec<_> = listed
            .map(|recipient| SentRecipient { address: recipient.address.to_string(), news: None, is_listed: true })
            .collect();
        let mut places: HashMap<_, _> =
            recipients.iter().enumerate().map(|(place, recipient)| (comparable(&recipient.address), place)).collect();
        reports.sort_by_key(|digest| digest.time);
        for recipient in
            reports.iter().flat_map(|digest| &digest.recipients).filter(|recipient| !recipient.address.is_empty())
        {
            let known = recipient
                .alias
                .iter()
                .chain([&recipient.address])
                .find_map(|address| places.get(&comparable(address)).copied());
            let place = known.unwrap_or_else(|| {
                places.insert(comparable(&recipient.address), recipients.len());
                recipients.push(SentRecipient { address: recipient.address.to_string(), news: None, is_listed: false });
                recipients.len() - 1
            });
            // A warning that arrives late does not undo a final word.
            if recipients[place].news.is_none() || recipient.outcome != Outcome::Delayed {
                recipients[place].news = Some(recipient.clone());
            }
        }
        Some(recipients)
    }
}

impl SentRecipient {
    pub fn text(&self, language: Language) -> String {
        let news = match &self.news {
            None => say!(language, "matched-no-report"),
            Some(recipient) => recipient.outcome.with_reason(recipient.reason, language),
        };
        if self.is_listed { news } else { say!(language, "matched-not-listed", news = news) }
    }
}

pub fn sender_name(digest: &Digest) -> Option<String> {
    digest.sender.as_deref().filter(|sender| !sender.is_empty()).map(str::to_lowercase)
}
