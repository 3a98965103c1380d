//! Names the values of a diagnosis in the user's language.

use super::meaning;
use crate::diagnose::chosen_reason::{Clue, Weight};
use crate::diagnose::reasons::ReasonTable;
use crate::diagnose::whereabouts::PlaceSign;
use crate::diagnose::{Cause, Certainty, Outcome, Party, Place, Reason, evidence};
use crate::report::StatusCode;
use crate::text::catalogue::{Language, say};

impl Cause {
    pub(crate) fn label(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::UnknownRecipient => "cause-unknown-recipient",
            Self::MailboxDisabled => "cause-mailbox-disabled",
            Self::MailboxFull => "cause-mailbox-full",
            Self::TooLarge => "cause-too-large",
            Self::UnknownDomain => "cause-unknown-domain",
            Self::Unreachable => "cause-unreachable",
            Self::MailLoop => "cause-mail-loop",
            Self::SenderAuthentication => "cause-sender-authentication",
            Self::SenderBlocked => "cause-sender-blocked",
            Self::ContentRejected => "cause-content-rejected",
            Self::NotPermitted => "cause-not-permitted",
            Self::RateLimited => "cause-rate-limited",
            Self::ServerError => "cause-server-error",
            Self::Utf8Unsupported => "cause-utf8-unsupported",
            Self::Unknown => "cause-unknown",
        })
    }
}

impl Outcome {
    pub(crate) fn with_reason(self, reason: Option<&'static Reason>, language: Language) -> String {
        match reason {
            Some(reason) => {
                say!(language, "outcome-with-reason", outcome = self.label(language), reason = reason.title(language))
            }
            None => self.label(language).to_owned(),
        }
    }

    pub(crate) fn label(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::Failed => "outcome-failed",
            Self::Complaint => "outcome-complaint",
            Self::Delayed => "outcome-delayed",
            Self::Reported => "outcome-reported",
            Self::Deleted => "outcome-deleted",
            Self::Unclear => "outcome-unclear",
            Self::Relayed => "outcome-relayed",
            Self::Delivered => "outcome-delivered",
            Self::Processed => "outcome-processed",
            Self::Read => "outcome-read",
            Self::AutoReply => "outcome-auto-reply",
            Self::NotReport => "outcome-not-report",
        })
    }
}

impl Party {
    pub(crate) fn label(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::Sender => "party-sender",
            Self::SenderAdmin => "party-sender-admin",
            Self::Recipient => "party-recipient",
            Self::RecipientAdmin => "party-recipient-admin",
            Self::Nobody => "party-nobody",
        })
    }

    /// Returns the line that a card leads with.
    pub(crate) fn as_fixer(self, certainty: Certainty, language: Language) -> &'static str {
        language.fixed(match (certainty, self) {
            (Certainty::Stated, Self::Sender) => "fixer-sender",
            (Certainty::Stated, Self::SenderAdmin) => "fixer-sender-admin",
            (Certainty::Stated, Self::Recipient) => "fixer-recipient",
            (Certainty::Stated, Self::RecipientAdmin) => "fixer-recipient-admin",
            (Certainty::Stated, Self::Nobody) => "fixer-nobody",
            (Certainty::Likely, Self::Sender) => "fixer-likely-sender",
            (Certainty::Likely, Self::SenderAdmin) => "fixer-likely-sender-admin",
            (Certainty::Likely, Self::Recipient) => "fixer-likely-recipient",
            (Certainty::Likely, Self::RecipientAdmin) => "fixer-likely-recipient-admin",
            (Certainty::Likely, Self::Nobody) => "fixer-likely-nobody",
            (Certainty::Unknown, _) => "fixer-unknown",
        })
    }
}

#[cfg(feature = "gui")]
impl crate::diagnose::ListAction {
    pub(crate) fn label(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::Remove => "list-remove",
            Self::Retry => "list-retry",
            Self::Keep => "list-keep",
        })
    }
}

impl Place {
    pub(crate) fn label(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::Submission => "place-submission",
            Self::SenderServer => "place-sender-server",
            Self::RecipientServer => "place-recipient-server",
            Self::BehindRecipientServer => "place-behind-recipient-server",
            Self::AfterForwarding => "place-after-forwarding",
        })
    }
}

impl PlaceSign {
    pub fn text(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::Forwarded => "place-sign-forwarded",
            Self::Program => "place-sign-program",
            Self::Store => "place-sign-store",
            Self::TheirHost => "place-sign-their-host",
            Self::OwnHost => "place-sign-own-host",
            Self::OtherHost => "place-sign-other-host",
            Self::SubmissionLog => "place-sign-submission-log",
            Self::IncomingLog => "place-sign-incoming-log",
            Self::TheirReport => "place-sign-their-report",
            Self::OwnReport => "place-sign-own-report",
            Self::Dns => "place-sign-dns",
            Self::Reason => "place-sign-reason",
        })
    }
}

impl Weight {
    pub fn label(self, language: Language) -> &'static str {
        language.fixed(match self {
            Self::ReplyCode | Self::FaintWords | Self::LooseCode => "weight-weak",
            Self::FairExplanation | Self::PlainExplanation => "weight-explanation",
            Self::FairWords => "weight-pointing",
            Self::SureCode | Self::PlainWords => "weight-plain",
            Self::Exact => "weight-exact",
        })
    }
}

impl Clue {
    /// Puts the clue into words. `reason` is what it is a clue to.
    pub fn text(&self, reason: &'static Reason, language: Language) -> String {
        match self {
            Self::Words(words) => say!(language, "clue-words", words = evidence::shown(words)),
            Self::Link(piece) => say!(language, "clue-link", piece = *piece),
            Self::Status(code) => say!(language, "clue-status", code = code_in_words(*code, Some(reason), language)),
            Self::Reply(code) => say!(language, "clue-reply", code = code.to_string()),
        }
    }
}

/// Writes the code with its general meaning, unless the server has used it for something else.
pub fn code_in_words(code: StatusCode, reason: Option<&'static Reason>, language: Language) -> String {
    let agrees = |(usual, own): (&Reason, &Reason)| usual == own || (usual.general && usual.cause == own.cause);
    if !ReasonTable::built_in().of_bare_code(code).zip(reason).is_none_or(agrees) {
        return code.to_string();
    }
    say!(
        language,
        "fact-code-meaning",
        code = code.to_string(),
        meaning = meaning(code, language).unwrap_or(language.fixed("status-unknown"))
    )
}

impl crate::diagnose::TimelineEntry {
    pub fn label(&self, language: Language) -> &'static str {
        // The only thing in a timeline that is no report is the sent message.
        if self.outcome == Outcome::NotReport { language.fixed("timeline-sent") } else { self.outcome.label(language) }
    }
}
