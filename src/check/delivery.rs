//! The blocks and fields of a delivery status part (RFC 3464 §2, RFC 6533 §4.1).

use super::rules::delivery::*;
use super::{Checker, quote};
use crate::report::{Action, Block, BlockKind, Date, DateFault, Field, Name, Part, PartId, StatusCode};
use crate::text::charset::decode_octal_escapes;
use crate::text::lexical::{Typed, is_atom, strip_prefix_ignore_case, without_comments};
use std::collections::HashSet;

/// From RFC 3461 §6.3(j), RFC 2852 §5 and RFC 4865 §5.1.2.
const PUBLISHED_EXTENSIONS: &[&str] = &["SMTP-Remote-Recipient", "Deliver-By-Date", "Future-Release-Request"];

impl Checker<'_> {
    pub(super) fn delivery_status(&mut self, id: PartId) {
        let part = self.message.part(id);
        if part.blocks.iter().all(|block| block.kind != BlockKind::Recipient) {
            self.flag(
                &MISSING_RECIPIENT_BLOCK,
                self.first_line(part.content),
                "the status part has no block for a recipient",
            );
        }
        if let Some(first) =
            part.blocks.first().filter(|_| !part.blocks.iter().any(|block| block.has(Name::ReportingMta)))
        {
            self.require(first, Name::ReportingMta, &MISSING_REPORTING_MTA, "Reporting-MTA");
        }
        let mut settled = HashSet::new();
        for block in &part.blocks {
            let is_recipient = block.kind == BlockKind::Recipient;
            let belongs = |name: Name| if is_recipient { name.is_per_recipient() } else { name.is_per_message() };
            for field in &block.fields {
                if (field.name.is_per_message() || field.name.is_per_recipient()) && !belongs(field.name) {
                    let home = if is_recipient { "the per-message block" } else { "a recipient's block" };
                    self.flag(&MISPLACED_FIELD, field.span, format!("{} belongs in {home}", self.message.name(field)));
                } else if self.status_field(part, field) {
                    self.delivery_field(part, field);
                }
            }
            self.repeats(block, |name| belongs(name) && name != Name::LocalizedDiagnostic);
            self.order(block, belongs);
            if is_recipient {
                self.recipient_block(part, block);
                self.final_outcome(block, part.blocks.len() > 2, &mut settled);
            }
        }
        self.final_line_break(part);
    }

    /// Once a report: a server that ignores the order does so in every block.
    fn order(&mut self, block: &Block, belongs: impl Fn(Name) -> bool) {
        let rank = |field: &Field| if belongs(field.name) { field.name.rank() } else { usize::MAX };
        let is_repeat = |later: &Field| {
            block.fields.iter().filter(|field| field.name == later.name).count() > 1
                && later.name != Name::LocalizedDiagnostic
        };
        let misfit = block.fields.array_windows().find(|[earlier, later]| rank(earlier) > rank(later));
        if let Some([earlier, later]) = misfit
            .filter(|[earlier, later]| !is_repeat(later) && (belongs(earlier.name) || earlier.name == Name::Other))
            && !self.counts.contains_key(FIELD_ORDER.name)
        {
            self.flag(
                &FIELD_ORDER,
                later.name_span(),
                format!("{} should come before {}", self.message.name(later), self.message.name(earlier)),
            );
        }
    }

    fn delivery_field(&mut self, part: &Part, field: &Field) {
        let value = self.message.value(field);
        match field.name {
            Name::Action if matches!(Action::parse(&value), Action::Other(_)) => {
                self.flag_value(&UNKNOWN_ACTION, field, format!("{} is not an action", quote(&value)), None)
            }
            Name::Status => self.status(field, &value),
            Name::DiagnosticCode => self.diagnostic(part, field, &value),
            Name::ArrivalDate | Name::LastAttemptDate | Name::WillRetryUntil => self.date(field, &value),
            name if name.is_per_message() || name.is_per_recipient() => {}
            _ => {
                let name = self.message.name(field);
                let is_known = strip_prefix_ignore_case(&name, "X-").is_some()
                    || PUBLISHED_EXTENSIONS.iter().any(|known| known.eq_ignore_ascii_case(&name));
                if !is_known || !is_atom(&name) {
                    self.flag(
                        &UNREGISTERED_EXTENSION,
                        field.name_span(),
                        format!("{} is not a field of a delivery status part", quote(&name)),
                    );
                }
            }
        }
    }

    fn status(&mut self, field: &Field, value: &str) {
        let written = without_comments(value);
        match StatusCode::parse(&written) {
            None => {
                let fix = StatusCode::find_all(value).next().map(|code| code.to_string());
                self.flag_value(&MALFORMED_STATUS, field, format!("{} is not a status code", quote(value)), fix);
            }
            Some(code) if !code.has_known_class() => {
                self.flag_value(&UNKNOWN_STATUS_CLASS, field, format!("there is no status class {}", code.class), None)
            }
            Some(code) if code.to_string() != written => self.flag_value(
                &STATUS_LEADING_ZERO,
                field,
                format!("{written} has a leading zero"),
                Some(code.to_string()),
            ),
            Some(_) => {}
        }
    }

    fn diagnostic(&mut self, part: &Part, field: &Field, value: &str) {
        let typed = Typed::parse(value);
        if !self.has_type(field, &typed, &["smtp"], None) {
            return;
        }
        if typed.is("smtp")
            && !typed.text.as_bytes().first_chunk::<3>().is_some_and(|code| code.iter().all(u8::is_ascii_digit))
        {
            self.flag_value(
                &SMTP_DIAGNOSTIC_WITHOUT_CODE,
                field,
                format!("{} does not start with a reply code", quote(typed.text)),
                None,
            );
        }
        if let std::borrow::Cow::Owned(decoded) = decode_octal_escapes(value) {
            self.flag_value(
                &OCTAL_ESCAPES,
                field,
                "the diagnostic writes UTF-8 as octal escapes",
                part.is_global().then_some(decoded),
            );
        }
    }

    fn date(&mut self, field: &Field, value: &str) {
        let date = Date::read(value);
        let fix = || {
            date.time
                .filter(|time| date.has_zone && (0..=9999).contains(&chrono::Datelike::year(time)))
                .map(|time| time.to_rfc2822())
        };
        match date.fault {
            None => {}
            Some(DateFault::NamedZone) => {
                self.flag_value(&NAMED_TIME_ZONE, field, format!("{} names its time zone", quote(value)), fix())
            }
            Some(DateFault::WrongWeekday) => {
                self.flag_value(&INVALID_DATE, field, format!("the day of the week in {} is wrong", quote(value)), None)
            }
            Some(DateFault::Malformed) => {
                self.flag_value(&INVALID_DATE, field, format!("{} is not an RFC 5322 date", quote(value)), fix())
            }
        }
    }

    fn recipient_block(&mut self, part: &Part, block: &Block) {
        self.require(block, Name::FinalRecipient, &MISSING_FINAL_RECIPIENT, "Final-Recipient");
        self.require(block, Name::Action, &MISSING_ACTION, "Action");
        self.require(block, Name::Status, &MISSING_STATUS, "Status");
        self.undecoded_orcpt(block);
        self.translations(part, block);
        let fields = self.message.fields(&block.fields);
        let Some(action) = fields
            .value(Name::Action)
            .map(|value| Action::parse(&value))
            .filter(|action| !matches!(action, Action::Other(_)))
        else {
            return;
        };
        if let Some(field) = fields.get(Name::WillRetryUntil).filter(|_| action != Action::Delayed) {
            self.flag(
                &RETRY_DATE_WITHOUT_DELAY,
                field.span,
                format!("Will-Retry-Until stands with Action: {}", action.word()),
            );
        }
        let diagnostic = fields.value(Name::DiagnosticCode);
        if let Some(field) =
            fields.get(Name::RemoteMta).filter(|_| !action.is_success() && !block.has(Name::DiagnosticCode))
        {
            self.flag(&MISSING_DIAGNOSTIC, field.span, "a remote server is named, but there is no Diagnostic-Code");
        }
        let Some(field) = fields.get(Name::Status) else { return };
        let Some(code) =
            StatusCode::parse(&without_comments(&self.message.value(field))).filter(|code| code.has_known_class())
        else {
            return;
        };
        let better = || {
            StatusCode::find_all(diagnostic.as_deref()?)
                .find(|found| found.class == code.class && found.specificity() > 0)
        };
        if action.is_success() != (code.class == 2) || (action == Action::Delayed && code.class == 5) {
            self.flag_value(
                &ACTION_CONTRADICTS_STATUS,
                field,
                format!("Action is {}, but Status is {code}", action.word()),
                None,
            );
        } else if let Some(better) = (code.specificity() == 0).then(better).flatten() {
            self.flag_value(
                &VAGUE_STATUS,
                field,
                format!("Status is {code}, but the diagnostic says {better}"),
                Some(better.to_string()),
            );
        }
    }

    /// Tags are compared within one recipient's block, since each translates that recipient's diagnostic.
    fn translations(&mut self, part: &Part, block: &Block) {
        let mut tags = HashSet::new();
        for (index, field) in self.message.fields(&block.fields).all(Name::LocalizedDiagnostic).enumerate() {
            if !part.is_global() {
                self.flag(
                    &LOCALIZED_IN_CLASSIC_PART,
                    field.name_span(),
                    "Localized-Diagnostic stands in a message/delivery-status part",
                );
                continue;
            }
            if index == 0 && !block.has(Name::DiagnosticCode) {
                self.flag(
                    &LOCALIZED_WITHOUT_DIAGNOSTIC,
                    field.name_span(),
                    "there is no Diagnostic-Code for this to translate",
                );
            }
            match Typed::parse(&self.message.value(field)).label {
                None => self.flag_value(
                    &MALFORMED_LANGUAGE_TAG,
                    field,
                    "the text has no language tag and semicolon before it",
                    None,
                ),
                Some(tag) if oxilangtag::LanguageTag::parse(tag.as_str()).is_err() => {
                    let fix =
                        Some(tag.replace('_', "-")).filter(|fix| oxilangtag::LanguageTag::parse(fix.as_str()).is_ok());
                    self.flag_with_fix(
                        &MALFORMED_LANGUAGE_TAG,
                        self.span_of(field, &tag),
                        format!("{} is not a language tag", quote(&tag)),
                        fix,
                    );
                }
                Some(tag) if !tags.insert(tag.to_ascii_lowercase()) => {
                    self.flag(
                        &REPEATED_LANGUAGE_TAG,
                        self.span_of(field, &tag),
                        format!("this recipient already has a text in {}", quote(&tag)),
                    );
                }
                Some(_) => {}
            }
        }
    }

    /// An alias repeats Original-Recipient, so only the same pair of addresses counts as one recipient.
    fn final_outcome(&mut self, block: &Block, has_company: bool, settled: &mut HashSet<[Option<String>; 2]>) {
        let fields = self.message.fields(&block.fields);
        let is_final = || {
            fields
                .value(Name::Action)
                .is_some_and(|value| matches!(Action::parse(&value), Action::Failed | Action::Delivered))
        };
        if let Some(field) = fields.get(Name::FinalRecipient).filter(|_| has_company && is_final())
            && !settled.insert([Name::OriginalRecipient, Name::FinalRecipient].map(|name| fields.typed_address(name)))
        {
            self.flag_value(
                &REPEATED_OUTCOME,
                field,
                "this recipient already has a final outcome in this report",
                None,
            );
        }
    }
}
