//! The multipart/report container (RFC 6522).

use super::Rule;
use crate::check::Severity;

pub const ALL: &[&Rule] = &[
    &NO_STATUS_PART,
    &STATUS_OUTSIDE_REPORT,
    &REPORT_NOT_TOP_LEVEL,
    &MISSING_REPORT_TYPE,
    &REPORT_TYPE_MISMATCH,
    &GLOBAL_REPORT_TYPE_ON_CLASSIC_PART,
    &GLOBAL_REPORT_TYPE,
    &STATUS_PART_NOT_SECOND,
    &STATUS_FIELDS_IN_TEXT,
    &TOO_MANY_PARTS,
    &THIRD_PART_NOT_RETURNED_CONTENT,
    &HEADER_LABELLED_AS_MESSAGE,
    &TRUNCATED_RETURNED_HEADER,
    &BODY_IN_HEADERS_PART,
    &SUCCESS_RETURNS_BODY,
    &MISSING_ADDRESSEE,
    &ADDRESSEE_NOT_SENDER,
    &RECIPIENT_IS_SENDER,
    &MISSING_FROM,
    &NON_NULL_RETURN_PATH,
];

pub const NO_STATUS_PART: Rule = Rule {
    name: "no-status-part",
    severity: Severity::Warning,
    reference: "RFC 3464 §2",
    why: "A bounce in prose alone can be read by people, but programs have to guess at it.",
    wrong: "Content-Type: text/plain",
    right: "Content-Type: multipart/report; report-type=delivery-status;\n boundary=b1",
};

pub const STATUS_OUTSIDE_REPORT: Rule = Rule {
    name: "status-outside-report",
    severity: Severity::Error,
    reference: "RFC 3464 §2",
    why: "Readers look for a status part only inside multipart/report.",
    wrong: "Content-Type: multipart/mixed; boundary=b1",
    right: "Content-Type: Multipart/Report; report-type=delivery-status;\n boundary=b1",
};

pub const REPORT_NOT_TOP_LEVEL: Rule = Rule {
    name: "report-not-top-level",
    severity: Severity::Warning,
    reference: "RFC 3464 §2",
    why: "A DSN or MDN is a multipart/report at the top level. Readers that look only there miss one that is wrapped, as signing does.",
    wrong: "Content-Type: multipart/mixed; boundary=outer\n\n--outer\nContent-Type: multipart/report; report-type=delivery-status;\n boundary=b1",
    right: "Content-Type: multipart/report; report-type=delivery-status;\n boundary=b1",
};

pub const MISSING_REPORT_TYPE: Rule = Rule {
    name: "missing-report-type",
    severity: Severity::Error,
    reference: "RFC 6522 §3",
    why: "The parameter is required, and mail programs sort reports by it without opening the body.",
    wrong: "Content-Type: multipart/report; boundary=b1",
    right: "Content-Type: multipart/report; boundary=b1;\n Report-Type=\"Delivery-Status\"",
};

pub const REPORT_TYPE_MISMATCH: Rule = Rule {
    name: "report-type-mismatch",
    severity: Severity::Error,
    reference: "RFC 6522 §3",
    why: "The parameter names the subtype of the second part. A reader that trusts it picks the wrong parser.",
    wrong: "report-type=disposition-notification",
    right: "report-type=delivery-status",
};

pub const GLOBAL_REPORT_TYPE_ON_CLASSIC_PART: Rule = Rule {
    name: "global-report-type-on-classic-part",
    severity: Severity::Warning,
    reference: "RFC 6522 §3",
    why: "Old readers could read this part, but will not recognise the report by this value.",
    wrong: "report-type=global-delivery-status",
    right: "report-type=delivery-status",
};

pub const GLOBAL_REPORT_TYPE: Rule = Rule {
    name: "global-report-type",
    severity: Severity::Note,
    reference: "RFC 6533 §4.4",
    why: "It follows RFC 6522 to the letter, but Postfix and Exim write the classic value around a global part, and more readers know that one.",
    wrong: "report-type=global-delivery-status",
    right: "report-type=delivery-status",
};

pub const STATUS_PART_NOT_SECOND: Rule = Rule {
    name: "status-part-not-second",
    severity: Severity::Error,
    reference: "RFC 6522 §3",
    why: "The first part is for people and the second for programs. Readers take them by position.",
    wrong: "Content-Type: text/plain\n\nSorry.\n--b1\nContent-Type: message/delivery-status",
    right: "Content-Type: message/delivery-status",
};

pub const STATUS_FIELDS_IN_TEXT: Rule = Rule {
    name: "status-fields-in-text",
    severity: Severity::Error,
    reference: "RFC 3464 §2.1",
    why: "Programs look for the fields in a part of their own type, and do not search text for them.",
    wrong: "Content-Type: text/plain",
    right: "Content-Type: Message/Delivery-Status",
};

pub const TOO_MANY_PARTS: Rule = Rule {
    name: "too-many-parts",
    severity: Severity::Error,
    reference: "RFC 6522 §3",
    why: "A report has two or three parts. Readers ignore the rest, or refuse the report.",
    wrong: "--b1\n\nA fourth part.\n--b1--",
    right: "--b1--\nAn epilogue.",
};

pub const THIRD_PART_NOT_RETURNED_CONTENT: Rule = Rule {
    name: "third-part-not-returned-content",
    severity: Severity::Warning,
    reference: "RFC 6522 §3",
    why: "The third part is the returned message or its header. Under another type, readers cannot link the report to the message.",
    wrong: "Content-Type: application/octet-stream",
    right: "Content-Type: text/rfc822-headers",
};

pub const HEADER_LABELLED_AS_MESSAGE: Rule = Rule {
    name: "header-labelled-as-message",
    severity: Severity::Warning,
    reference: "RFC 6522 §4",
    why: "A header without its body has a type of its own. Labelled as a message, it seems to have been sent empty.",
    wrong: "Content-Type: message/rfc822",
    right: "Content-Type: text/rfc822-headers",
};

pub const TRUNCATED_RETURNED_HEADER: Rule = Rule {
    name: "truncated-returned-header",
    severity: Severity::Warning,
    reference: "RFC 6522 §4",
    why: "The whole header should come back. Every message has From and Date, so one that lacks either was cut.",
    wrong: "X-Queue: 7",
    right: "From: ann@example.org",
};

pub const BODY_IN_HEADERS_PART: Rule = Rule {
    name: "body-in-headers-part",
    severity: Severity::Warning,
    reference: "RFC 6522 §4",
    why: "These types hold header fields and nothing else. A body here may return content that the sender asked to keep out.",
    wrong: "Subject: Plans\n\nSee you at noon.",
    right: "Subject: Plans\n",
};

pub const SUCCESS_RETURNS_BODY: Rule = Rule {
    name: "success-returns-body",
    severity: Severity::Warning,
    reference: "RFC 3461 §6.2",
    why: "A report that tells of no failure should return the header only.",
    wrong: "Action: delayed",
    right: "Action: failed",
};

pub const MISSING_ADDRESSEE: Rule = Rule {
    name: "missing-addressee",
    severity: Severity::Error,
    reference: "RFC 3464 §2",
    why: "A report is addressed to the sender of the original message.",
    wrong: "X-To: ann@example.org",
    right: "To: ann@example.org",
};

pub const ADDRESSEE_NOT_SENDER: Rule = Rule {
    name: "addressee-not-sender",
    severity: Severity::Warning,
    reference: "RFC 3464 §2",
    why: "A report must go to the original envelope sender. A forward or a rewritten address can also explain a difference.",
    wrong: "Return-Path: <eve@example.org>",
    right: "Return-Path: <Ann@Example.org>",
};

pub const RECIPIENT_IS_SENDER: Rule = Rule {
    name: "recipient-is-sender",
    severity: Severity::Warning,
    reference: "RFC 3464 §2.3.2",
    why: "Final-Recipient names whom the message was for. Software that reads this report will take the sender's address for dead. A blind copy to oneself can also explain it.",
    wrong: "Final-Recipient: rfc822; ann@example.org",
    right: "Final-Recipient: rfc822; bob@example.com",
};

pub const MISSING_FROM: Rule = Rule {
    name: "missing-from",
    severity: Severity::Warning,
    reference: "RFC 3464 §2",
    why: "From should reach a person who looks after the mail system.",
    wrong: "X-From: postmaster@example.net",
    right: "From: postmaster@example.net",
};

pub const NON_NULL_RETURN_PATH: Rule = Rule {
    name: "non-null-return-path",
    severity: Severity::Error,
    reference: "RFC 3464 §2",
    why: "A report is sent with an empty envelope sender, so that it can never bounce itself. RFC 8098 §3 asks the same of receipts.",
    wrong: "Return-Path: <postmaster@example.net>",
    right: "Return-Path: <>",
};
