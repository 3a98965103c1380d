//! The report's own header, alone and against the header that it returns.

use super::rules::{container::*, receipt::*};
use super::{Checker, quote};
use crate::address::domain::comparable;
use crate::report::{Header, Kind, Name};
use crate::text::lexical::{split_plain, without_comments};
use std::collections::BTreeSet;

fn address_set(header: Header, name: Name) -> BTreeSet<String> {
    header.addresses(name).iter().map(|address| comparable(address)).collect()
}

impl<'a> Checker<'a> {
    pub(super) fn returned(&self) -> Header<'a> {
        self.report.returned_header(self.message)
    }

    pub(super) fn envelope(&mut self) {
        if self.report.kind == Kind::Feedback {
            return;
        }
        let own = self.message.header(self.report.root);
        let top = self.first_line(self.message.part(self.report.root).span);
        // Some delivery agents write the null path as MAILER-DAEMON, with no domain.
        if let Some(field) = own.get(Name::ReturnPath).filter(|field| self.message.bytes(field.span).contains(&b'@')) {
            let found = format!("the report's envelope sender is {}", quote(&self.message.value(field)));
            self.flag_value(&NON_NULL_RETURN_PATH, field, found, Some("<>".to_owned()));
        }
        let is_receipt = self.report.kind == Kind::Disposition;
        if own.value(Name::From).is_none() {
            self.flag(
                if is_receipt { &RECEIPT_WITHOUT_FROM } else { &MISSING_FROM },
                top,
                "the report has no From header",
            );
        }
        let (rule, expected) = if is_receipt {
            (&RECEIPT_TO_WRONG_ADDRESS, Name::DispositionNotificationTo)
        } else {
            (&ADDRESSEE_NOT_SENDER, Name::ReturnPath)
        };
        let is_addressee = |wanted: &String| {
            let is_same = |address: &String| address == wanted || comparable(address) == comparable(wanted);
            [Name::To, Name::Cc].into_iter().any(|name| own.addresses(name).iter().any(is_same))
        };
        match (
            own.get(Name::To),
            self.returned().addresses(expected).iter().take(8).find(|wanted| !is_addressee(wanted)),
        ) {
            (None, _) if own.get(Name::Cc).is_none() => {
                self.flag(&MISSING_ADDRESSEE, top, "the report has no To header")
            }
            (Some(field), Some(missing)) => {
                self.flag_value(rule, field, format!("the report is not addressed to {}", quote(missing)), None)
            }
            _ => {}
        }
        if is_receipt {
            self.receipt_envelope(own);
            self.receipt_request();
        } else {
            self.senders_among_recipients();
        }
    }

    fn senders_among_recipients(&mut self) {
        let (message, report) = (self.message, self.report);
        let listed = report.recipients.iter().filter(|recipient| !recipient.is_inferred());
        for recipient in listed.filter(|recipient| report.names_sender_as(message, &recipient.address)) {
            let found =
                format!("{} wrote the returned message, and is not among its addressees", quote(&recipient.address));
            self.flag(&RECIPIENT_IS_SENDER, self.first_line(recipient.span), found);
        }
    }

    fn receipt_envelope(&mut self, own: Header) {
        if let Some(field) = own.get(Name::DispositionNotificationTo) {
            self.flag(&RECEIPT_REQUESTS_RECEIPT, field.span, "the receipt asks for a receipt");
        }
        let stated = || {
            self.message.own_parts(self.report.root).into_iter().find_map(|id| {
                self.message.fields(&self.message.part(id).blocks.first()?.fields).id(Name::OriginalMessageId)
            })
        };
        let original_id = self.returned().id(Name::MessageId).or_else(stated);
        if let Some(field) =
            own.get(Name::MessageId).filter(|_| original_id.is_some() && own.id(Name::MessageId) == original_id)
        {
            self.flag_value(&RECEIPT_REUSES_MESSAGE_ID, field, "the receipt has the Message-ID of the original", None);
        }
        let authors = address_set(own, Name::From);
        if let (Some(field), Some(reader)) = (own.get(Name::From), self.report.recipients.first())
            && !authors.is_empty()
            && !authors.contains(&comparable(&reader.address))
        {
            self.flag_value(
                &RECEIPT_FROM_OTHER_ADDRESS,
                field,
                format!("From is not the Final-Recipient, {}", quote(&reader.address)),
                None,
            );
        }
    }

    fn receipt_request(&mut self) {
        let returned = self.returned();
        let is_receipt = |value: &str| value.contains("multipart/report") && value.contains("disposition-notification");
        if let Some(field) =
            returned.get(Name::ContentType).filter(|field| is_receipt(&self.message.value(field).to_ascii_lowercase()))
        {
            self.flag_value(&RECEIPT_FOR_RECEIPT, field, "the original is itself a receipt", None);
        }
        let requested = address_set(returned, Name::DispositionNotificationTo);
        for name in [Name::DispositionNotificationTo, Name::DispositionNotificationOptions] {
            let Some(field) = returned.get(name) else { continue };
            let is_sound = if name == Name::DispositionNotificationTo {
                !requested.is_empty()
            } else {
                are_options(&self.message.value(field))
            };
            if let Some(second) = returned.all(name).nth(1) {
                self.flag(
                    &MALFORMED_RECEIPT_REQUEST,
                    second.span,
                    format!("the original has {} twice", self.message.name(field)),
                );
            } else if !is_sound {
                self.flag_value(
                    &MALFORMED_RECEIPT_REQUEST,
                    field,
                    format!("the original's {} is malformed", self.message.name(field)),
                    None,
                );
            }
        }
        let mode =
            self.report.recipients.first().and_then(|reader| reader.disposition.as_ref()?.sending_mode.as_deref());
        if let Some(field) = returned
            .get(Name::DispositionNotificationTo)
            .filter(|_| mode == Some("mdn-sent-automatically") && !requested.is_empty())
        {
            let found = match address_set(returned, Name::ReturnPath) {
                _ if requested.len() > 1 => "the request lists several addresses",
                path if path.is_empty() => "the original has no Return-Path",
                path if path != requested => "the requested address is not the original's Return-Path",
                _ => return,
            };
            self.flag_value(
                &UNCONFIRMED_AUTOMATIC_RECEIPT,
                field,
                format!("the receipt was sent automatically, but {found}"),
                None,
            );
        }
    }
}

/// `attribute=importance,value…`, joined by semicolons (RFC 8098 §2.2).
fn are_options(value: &str) -> bool {
    split_plain(&without_comments(value), b';').all(|option| {
        let importance = option
            .split_once('=')
            .and_then(|(_, rest)| rest.split_once(','))
            .map(|(importance, _)| importance.trim().to_ascii_lowercase());
        matches!(importance.as_deref(), Some("required" | "optional"))
    })
}
