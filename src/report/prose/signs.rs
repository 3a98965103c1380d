//! Weighs whether a message without status fields is a notice at all. One sign is never enough.

use super::Notice;
use super::vocabulary::{BODY_WORDS, SUBJECT_WORDS, Says, Subject, names_mail_system, names_robot};
use crate::report::{Action, DispositionType, Evidence, Message, Name, PartId, Recipient, StatusCode, reply_code};
use crate::text::folded::Folded;
use crate::text::hosts::without_hosts;

/// Bytes from an "if" to the words that it governs: room for a clause.
const HEDGE_REACH: usize = 90;

/// What the header says.
#[derive(Debug, Default)]
pub struct Signs {
    has_daemon_sender: bool,
    /// A no-reply address or a mailing list's manager.
    has_robot_sender: bool,
    has_null_return_path: bool,
    names_failed_recipients: bool,
    /// Text that was pasted without a header.
    has_no_header: bool,
    is_passed_on: bool,
    is_delay: bool,
    is_success: bool,
    pub is_report_container: bool,
    pub has_bounce_subject: bool,
    pub receipt: Option<DispositionType>,
    pub is_auto_reply: bool,
    /// A program wrote it, and not to a mailing list.
    pub is_automatic: bool,
    has_failed_checks_subject: bool,
}

/// What the text says.
#[derive(Debug, Default)]
pub struct Tone {
    is_failure: bool,
    pub gives_reason: bool,
    is_machine: bool,
    is_delay: bool,
    is_final: bool,
    is_success: bool,
    pub is_receipt: bool,
    pub is_refusal: bool,
    pub is_absence: bool,
    is_about_dmarc: bool,
}

impl Tone {
    pub fn of(text: &str) -> Self {
        const ENOUGH: usize = 3000;
        let folded = Folded::new(&without_hosts(&text[..text.floor_char_boundary(ENOUGH)]));
        let found = BODY_WORDS.find(&folded);
        let places = |meaning| found.iter().filter(move |hit| hit.meaning == meaning).map(|hit| &hit.range);
        let has = |meaning| places(meaning).next().is_some();
        // "You will be told if it fails permanently" is not a permanent failure.
        let is_hedged = |start: usize| {
            let sentence = folded.bytes()[..start].windows(2).rposition(|pair| pair == b". ").unwrap_or(0)..start;
            places(Says::Hedge).any(|hedge| sentence.contains(&hedge.start) && start - hedge.start <= HEDGE_REACH)
        };
        Self {
            is_failure: has(Says::Failure),
            gives_reason: has(Says::Reason),
            is_machine: has(Says::Machine),
            is_delay: has(Says::Delay),
            is_final: places(Says::Final).any(|words| !is_hedged(words.start)),
            is_success: has(Says::Success),
            is_receipt: has(Says::Receipt),
            is_refusal: has(Says::Refusal),
            is_absence: has(Says::Absence),
            is_about_dmarc: has(Says::Dmarc),
        }
    }

    pub fn is_bad_news(&self) -> bool {
        self.is_failure || self.is_delay
    }

    /// The outcome, where the words settle it.
    pub fn action(&self) -> Option<Action> {
        match self {
            Self { is_final: true, .. } => Some(Action::Failed),
            Self { is_delay: true, .. } => Some(Action::Delayed),
            Self { is_success: true, is_failure: false, .. } => Some(Action::Delivered),
            _ => None,
        }
    }
}

impl Signs {
    pub fn of(message: &Message, root: PartId) -> Self {
        let (header, part) = (message.header(root), message.part(root));
        let from = header.text(Name::From);
        let submitted = header.value(Name::AutoSubmitted).unwrap_or_default().to_lowercase();
        let is_auto_replied = submitted.starts_with("auto-replied");
        let is_responder = ["X-Autoreply", "X-Autorespond", "X-Autoresponder"]
            .into_iter()
            .any(|name| header.named(name).next().is_some())
            || header.named("Precedence").any(|field| message.value(field).eq_ignore_ascii_case("auto_reply"));
        let mut signs = Self {
            has_daemon_sender: from.as_deref().is_some_and(|from| from.ends_with("<>") || names_mail_system(from)),
            has_null_return_path: header
                .value(Name::ReturnPath)
                .is_some_and(|path| path == "<>" || names_mail_system(&path)),
            names_failed_recipients: header.get(Name::FailedRecipients).is_some(),
            has_no_header: from.is_none() && header.get(Name::Received).is_none(),
            is_report_container: part.is_report_container(),
            is_auto_reply: is_auto_replied || is_responder,
            is_automatic: submitted.starts_with("auto") && header.named("List-Unsubscribe").next().is_none(),
            ..Self::default()
        };
        match part.parameter("report-type").map(str::to_lowercase) {
            Some(kind) if kind.ends_with("disposition-notification") => {
                signs.receipt = Some(DispositionType::Other("unknown".to_owned()))
            }
            // TLS reports (RFC 8460) and the like use the same container.
            Some(kind) if !kind.ends_with("delivery-status") => signs.is_report_container = false,
            _ => {}
        }
        signs.has_robot_sender = !signs.has_daemon_sender && from.as_deref().is_some_and(names_robot);
        signs.read_subject(&header.text(Name::Subject).unwrap_or_default());
        signs
    }

    fn read_subject(&mut self, subject: &str) {
        let folded = Folded::new(&subject[..subject.floor_char_boundary(400)]);
        for hit in SUBJECT_WORDS.find(&folded) {
            let is_prefix = hit.range.start == 0
                && [":", "："]
                    .iter()
                    .any(|colon| folded.bytes()[hit.range.end..].trim_ascii_start().starts_with(colon.as_bytes()));
            match hit.meaning {
                Subject::Bounce => self.has_bounce_subject = true,
                Subject::Delay => (self.has_bounce_subject, self.is_delay) = (true, true),
                Subject::Success => (self.has_bounce_subject, self.is_success) = (true, true),
                Subject::Read if is_prefix => self.receipt = Some(DispositionType::Displayed),
                Subject::NotRead if is_prefix => self.receipt = Some(DispositionType::Deleted),
                Subject::Forward if is_prefix => self.is_passed_on = true,
                Subject::FailedChecks => self.has_failed_checks_subject = true,
                Subject::AutoReply
                    if is_prefix || self.is_automatic || (self.has_null_return_path && !self.has_daemon_sender) =>
                {
                    self.is_auto_reply = true
                }
                Subject::AutoReply => {
                    self.is_auto_reply |= hit.range.start <= 1 && folded.bytes()[hit.range].starts_with(b"auto")
                }
                _ => {}
            }
        }
    }

    pub fn is_from_mail_system(&self) -> bool {
        self.has_daemon_sender
            || self.names_failed_recipients
            || self.is_report_container
            || (self.has_null_return_path && self.has_bounce_subject && !self.is_passed_on)
    }

    /// A DMARC failure report (RFC 7489 §7.3) in words. The message that it is about may well have been delivered.
    pub fn is_failed_checks_report(&self, notice: &Notice) -> bool {
        if self.has_bounce_subject || self.is_passed_on || self.names_failed_recipients {
            return false;
        }
        let is_from_program = self.is_automatic || self.has_robot_sender || self.is_from_mail_system();
        let says_so = || {
            let tone = Tone::of(notice.text());
            tone.is_about_dmarc && !tone.is_bad_news() && reply_code(notice.text()).is_none()
        };
        (is_from_program && self.has_failed_checks_subject) || (self.is_report_container && says_so())
    }

    /// What a mail server attaches is returned; what a person attaches is forwarded.
    pub fn returns_what_it_attaches(&self) -> bool {
        self.is_from_mail_system() || (self.has_bounce_subject && !self.is_passed_on)
    }

    /// A cheap test that spares most ordinary mail the search for recipients.
    pub fn may_be_bounce(&self, notice: &Notice, tone: &Tone) -> bool {
        self.is_from_mail_system()
            || self.has_bounce_subject
            || self.has_null_return_path
            || notice.is_quoted
            || tone.is_failure
            || tone.gives_reason
            || tone.is_machine
    }

    pub fn is_bounce(&self, notice: &Notice, tone: &Tone, recipients: &[Recipient], returns_message: bool) -> bool {
        if self.names_failed_recipients || self.is_report_container {
            return true;
        }
        let quotes_reply = recipients.iter().filter_map(|recipient| recipient.diagnostic.as_deref()).any(|text| {
            reply_code(text).is_some()
                && (tone.is_machine
                    || tone.is_failure
                    || tone.gives_reason
                    || StatusCode::find_all(text).next().is_some())
        });
        let is_stated = tone.is_failure || tone.is_delay || quotes_reply;
        let is_bad_news = is_stated || tone.gives_reason;
        let names_someone = !recipients.is_empty();
        let has_reply = || reply_code(notice.text()).is_some();
        if self.has_daemon_sender {
            // A postmaster also writes about maintenance, passwords and quotas.
            let is_notice = if names_someone { is_bad_news || tone.is_machine } else { is_stated && has_reply() };
            return self.has_bounce_subject || is_notice;
        }
        if notice.is_quoted {
            return if names_someone { is_bad_news || self.has_bounce_subject } else { is_stated && has_reply() };
        }
        let is_named_in_text = recipients.iter().any(|recipient| recipient.evidence != Evidence::ReturnedHeader);
        if self.has_no_header {
            return names_someone && (is_stated || (is_bad_news && (tone.is_machine || returns_message)));
        }
        let is_automatic =
            self.has_null_return_path || self.has_robot_sender || (self.is_auto_reply && self.has_bounce_subject);
        let signs = [is_automatic, self.has_bounce_subject, tone.is_machine, quotes_reply, returns_message];
        names_someone
            && is_bad_news
            && signs.into_iter().filter(|&sign| sign).count()
                >= if is_named_in_text || !self.is_passed_on { 2 } else { 3 }
    }

    pub fn action(&self, tone: &Tone) -> Action {
        match self {
            Self { is_delay: true, .. } => Action::Delayed,
            Self { is_success: true, .. } if !tone.is_failure => Action::Delivered,
            _ => tone.action().unwrap_or(Action::Failed),
        }
    }
}
