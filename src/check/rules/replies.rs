//! Under `--envelope`, these rules compare each recipient's outcome with the server's reply (RFC 3461 §5.2).

use super::Rule;
use super::echo::{Echo, EchoCheck};
use super::envelope::{Sent, SentCheck};
use super::setting::*;
use crate::address::mailbox::validate_domain;
use crate::check::Severity::{Error, Warning};
use crate::check::transcript::Rcpt;
use crate::check::{Fault, quote};
use crate::report::{Action, Name};
use crate::standard::Reply;
use crate::text::lexical::Typed;
use std::collections::HashSet;
use std::net::IpAddr;

const REFUSED: &str = "MAIL FROM:<ann@example.org>\n250 Ok\nRCPT TO:<bob@example.com>\n550 5.1.1 No such user";

/// Mail that a server accepted can still fail later, so only a refusal binds the report.
fn refusal<'a>(echo: &Echo<'a>) -> Option<&'a Reply> {
    let reply = echo.mail.refusal.as_ref().or_else(|| echo.rcpt?.reply.as_ref());
    reply.filter(|reply| reply.is_refusal())
}

/// Returns the refusal if it came from another server than the one that reports, by SMTP (RFC 3461 §6.3).
fn remote_refusal<'a>(echo: &Echo<'a>) -> Option<&'a Reply> {
    let (ends, reporter) = (&echo.mail.ends, echo.at.scene.report.reporter.as_ref());
    let is_own =
        ends.server.as_ref().zip(reporter).is_some_and(|(server, reporter)| server.eq_ignore_ascii_case(reporter));
    refusal(echo).filter(|_| !is_own && !ends.is_lmtp)
}

/// Only the first of these rules that applies is reported.
pub static REPLY: &[Rule<EchoCheck>] = &[
    Rule {
        name: "action-contradicts-reply",
        severity: Error,
        reference: "RFC 3461 §5.2.6",
        why: "A recipient whom the server refused for good has failed. One whom it put off was not delivered to.",
        wrong: "Action: delayed\nStatus: 4.1.1",
        right: "Action: failed\nStatus: 5.1.1",
        setting: CLASSIC.at(OUTCOME).envelope(REFUSED),
        check: |echo @ Echo { at, .. }| {
            let (reply, action) = (refusal(echo)?, at.action.as_ref()?);
            let is_wrong = action.is_success() || (*action == Action::Delayed && reply.is_permanent());
            let found = format!("Action is {}, but the server said {}", action.word(), quote(&reply.text));
            at.fields().get(Name::Action).filter(|_| is_wrong).map(|field| at.scene.in_value(field, found))
        },
    },
    Rule {
        name: "status-contradicts-reply",
        severity: Warning,
        reference: "RFC 3461 §6.3",
        why: "Status passes on the code that the server gave. Programs act on it, and may drop a working address.",
        wrong: "Status: 5.2.2",
        right: "Status: 5.1.1",
        setting: CLASSIC.at(STATUS).envelope(REFUSED),
        check: |echo @ Echo { at, .. }| {
            let (reply, (field, status)) = (refusal(echo)?, at.status()?);
            let found = || format!("Status is {status}, but the server said {}", quote(&reply.text));
            reply.contradicts(status).then(|| at.scene.in_value(field, found()))
        },
    },
    Rule {
        name: "diagnostic-is-not-the-reply",
        severity: Warning,
        reference: "RFC 3461 §6.3",
        why: "A diagnostic of type smtp quotes the server. Only the codes are compared, since the words may be cut.",
        wrong: "Diagnostic-Code: smtp; 554 Refused",
        right: "Diagnostic-Code: smtp; 550 5.1.1 No such user",
        setting: CLASSIC.at(DIAGNOSTIC).envelope(REFUSED),
        check: |echo @ Echo { at, .. }| {
            let (reply, field) = (refusal(echo)?, at.fields().get(Name::DiagnosticCode)?);
            let value = at.scene.message.value(field);
            let quoted = Reply::parse(Some(Typed::parse(&value)).filter(|typed| typed.is("smtp"))?.text)?;
            let differs = quoted.code != reply.code
                || quoted.status().zip(reply.status()).is_some_and(|(one, other)| one != other);
            differs.then(|| at.scene.in_value(field, format!("the server said {}", quote(&reply.text))))
        },
    },
];

pub static RELAY: &[Rule<EchoCheck>] = &[
    Rule {
        name: "refusal-without-remote-mta",
        severity: Error,
        reference: "RFC 3461 §6.3",
        why: "After a refusal by another server, the report names that server. The rule applies where the \
            transcript shows its name.",
        wrong: "Status: 5.1.1",
        right: "Status: 5.1.1\nRemote-MTA: dns; mx.example.com",
        setting: CLASSIC.at(STATUS).envelope(
            "220 mx.example.com\nMAIL FROM:<ann@example.org>\n250 Ok\nRCPT TO:<bob@example.com>\n550 5.1.1 No such user",
        ),
        check: |echo @ Echo { at, mail, .. }| {
            remote_refusal(echo).filter(|_| !at.block.has(Name::RemoteMta))?;
            let is_host = |name: &&str| name.contains('.') && name.parse::<IpAddr>().is_err() && validate_domain(name).is_ok();
            let server = mail.ends.server.as_deref().filter(is_host)?;
            Some(Fault::new(at.top(), format!("there is no Remote-MTA, though {} refused", quote(server))))
        },
    },
    Rule {
        name: "refusal-without-diagnostic",
        severity: Error,
        reference: "RFC 3461 §6.3",
        why: "After a refusal by another server, the report quotes its reply, which is the best clue to the cause.",
        wrong: "Status: 5.1.1",
        right: "Status: 5.1.1\nDiagnostic-Code: smtp; 550 5.1.1 No such user",
        setting: CLASSIC.at(STATUS).with(&[("\nDiagnostic-Code: smtp; 550 No such user", "")]).envelope(REFUSED),
        check: |echo @ Echo { at, .. }| {
            let reply = remote_refusal(echo).filter(|_| !at.block.has(Name::DiagnosticCode))?;
            Some(Fault::new(at.top(), format!("there is no Diagnostic-Code, though the server said {}", quote(&reply.text))))
        },
    },
];

pub static OMISSION: &[Rule<SentCheck>] = &[Rule {
    name: "refused-recipient-left-out",
    severity: Warning,
    reference: "RFC 3461 §5.2.6",
    why: "The sender must hear of every recipient who was refused. A second report may tell of this one.",
    wrong: "Final-Recipient: rfc822; bob@example.com",
    right: "Final-Recipient: rfc822; eve@example.com\nAction: failed\nStatus: 5.0.0\nDiagnostic-Code: smtp; 550 No\n\n\
        Final-Recipient: rfc822; bob@example.com",
    setting: CLASSIC.at(RECIPIENT).envelope(
        "MAIL FROM:<ann@example.org>\n250 Ok\nRCPT TO:<bob@example.com>\n550 No\nRCPT TO:<eve@example.com>\n550 No",
    ),
    check: |&Sent { scene, mail }| {
        let has_failed =
            |rcpt: &&Rcpt| rcpt.reply.as_ref().is_some_and(Reply::is_permanent) && rcpt.wants(&Action::Failed);
        let rows = scene.report.recipients.iter();
        let named = rows.filter_map(|row| mail.recipient(row.original_address.as_deref(), Some(&row.address)));
        // A report that names nobody who was refused is the accepting server's, which does not speak for those.
        let reported: HashSet<_> = named.filter(has_failed).map(|rcpt| &rcpt.address).collect();
        let mut failed = mail.recipients.iter().filter(has_failed).filter(|_| !reported.is_empty());
        let missing = failed.find(|rcpt| !reported.contains(&rcpt.address))?;
        let found = format!("{} was refused too, on line {} of the transcript", quote(&missing.address), missing.line);
        Some(Fault::new(scene.type_label(scene.status?), found))
    },
}];
