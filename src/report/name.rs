//! The field names that mean something to us.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    // RFC 3464 §2.2, in the grammar's order.
    OriginalEnvelopeId,
    ReportingMta,
    DsnGateway,
    ReceivedFromMta,
    ArrivalDate,
    // RFC 3464 §2.3 and RFC 6533 §4.1, in the grammar's order.
    OriginalRecipient,
    FinalRecipient,
    Action,
    Status,
    RemoteMta,
    DiagnosticCode,
    LocalizedDiagnostic,
    LastAttemptDate,
    FinalLogId,
    WillRetryUntil,
    // RFC 8098 §3.1 and RFC 6533 §5
    ReportingUa,
    MdnGateway,
    OriginalMessageId,
    Disposition,
    Error,
    Failure,
    Warning,
    // RFC 5965 §3
    FeedbackType,
    // Message and MIME headers
    ReturnPath,
    Received,
    From,
    Sender,
    To,
    Cc,
    Bcc,
    Subject,
    Date,
    MessageId,
    InReplyTo,
    References,
    DispositionNotificationTo,
    DispositionNotificationOptions,
    FailedRecipients,
    AutoSubmitted,
    MimeVersion,
    ContentType,
    ContentTransferEncoding,
    ContentDisposition,
    Other,
}

/// The shortest first.
const SPELLINGS: &[(&str, Name)] = &[
    ("to", Name::To),
    ("cc", Name::Cc),
    ("bcc", Name::Bcc),
    ("from", Name::From),
    ("date", Name::Date),
    ("error", Name::Error),
    ("action", Name::Action),
    ("status", Name::Status),
    ("sender", Name::Sender),
    ("failure", Name::Failure),
    ("warning", Name::Warning),
    ("subject", Name::Subject),
    ("received", Name::Received),
    ("remote-mta", Name::RemoteMta),
    ("message-id", Name::MessageId),
    ("references", Name::References),
    ("dsn-gateway", Name::DsnGateway),
    ("mdn-gateway", Name::MdnGateway),
    ("disposition", Name::Disposition),
    ("return-path", Name::ReturnPath),
    ("in-reply-to", Name::InReplyTo),
    ("arrival-date", Name::ArrivalDate),
    ("final-log-id", Name::FinalLogId),
    ("reporting-ua", Name::ReportingUa),
    ("mime-version", Name::MimeVersion),
    ("content-type", Name::ContentType),
    ("reporting-mta", Name::ReportingMta),
    ("feedback-type", Name::FeedbackType),
    ("auto-submitted", Name::AutoSubmitted),
    ("final-recipient", Name::FinalRecipient),
    ("diagnostic-code", Name::DiagnosticCode),
    ("will-retry-until", Name::WillRetryUntil),
    ("received-from-mta", Name::ReceivedFromMta),
    ("last-attempt-date", Name::LastAttemptDate),
    ("original-recipient", Name::OriginalRecipient),
    ("original-message-id", Name::OriginalMessageId),
    ("content-disposition", Name::ContentDisposition),
    ("x-failed-recipients", Name::FailedRecipients),
    ("original-envelope-id", Name::OriginalEnvelopeId),
    ("localized-diagnostic", Name::LocalizedDiagnostic),
    ("content-transfer-encoding", Name::ContentTransferEncoding),
    ("disposition-notification-to", Name::DispositionNotificationTo),
    ("disposition-notification-options", Name::DispositionNotificationOptions),
];

/// For each length, the first spelling that is at least so long.
const FIRST_OF_LENGTH: [usize; 33] = {
    let (mut table, mut length, mut index) = ([0; 33], 0, 0);
    while length < table.len() {
        while SPELLINGS[index].0.len() < length {
            index += 1;
        }
        table[length] = index;
        length += 1;
    }
    table
};

impl Name {
    /// The name of the field that a line opens, if it opens one.
    pub(super) fn opening(line: &[u8]) -> Option<Self> {
        crate::text::lines::field_name_length(line).map(|length| Self::of(&line[..length]))
    }

    pub fn of(written: &[u8]) -> Self {
        let (Some(&first), Some(initial)) = (FIRST_OF_LENGTH.get(written.len()), written.first()) else {
            return Self::Other;
        };
        let initial = initial.to_ascii_lowercase();
        for (known, name) in SPELLINGS[first..].iter().take_while(|(known, _)| known.len() == written.len()) {
            // Known names hold letters and hyphens only, and no other byte of a name gives one by this bit.
            let is_same =
                || known.bytes().zip(written).fold(0, |bits, (known, byte)| bits | (known ^ (byte | 0x20))) == 0;
            if known.as_bytes()[0] == initial && is_same() {
                return *name;
            }
        }
        Self::Other
    }

    /// The place in the order of the grammar; meaningful among fields of one block.
    pub fn rank(self) -> usize {
        self as usize
    }

    fn is_between(self, first: Self, last: Self) -> bool {
        (first.rank()..=last.rank()).contains(&self.rank())
    }

    pub fn is_per_message(self) -> bool {
        self.is_between(Self::OriginalEnvelopeId, Self::ArrivalDate)
    }

    pub fn is_per_recipient(self) -> bool {
        self.is_between(Self::OriginalRecipient, Self::WillRetryUntil)
    }

    pub fn is_of_disposition(self) -> bool {
        self.is_between(Self::ReportingUa, Self::Warning) || self.is_recipient()
    }

    pub fn is_of_message_header(self) -> bool {
        self.is_between(Self::ReturnPath, Self::ContentDisposition)
    }

    pub fn is_recipient(self) -> bool {
        matches!(self, Self::OriginalRecipient | Self::FinalRecipient)
    }

    pub fn is_server(self) -> bool {
        matches!(
            self,
            Self::ReportingMta | Self::DsnGateway | Self::ReceivedFromMta | Self::RemoteMta | Self::MdnGateway
        )
    }

    pub fn is_date(self) -> bool {
        matches!(self, Self::ArrivalDate | Self::LastAttemptDate | Self::WillRetryUntil | Self::Date)
    }
}
