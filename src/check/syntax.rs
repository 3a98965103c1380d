//! Lines, header fields, and what the reader had to mend.

use super::rules::{container, delivery, mime::*};
use super::{Checker, quote};
use crate::report::{Field, Mend, Name, Part, PartId, Recovery, Role};
use crate::text::transfer::LONGEST_LINE;
use crate::text::{lines, words};
use unicode_normalization::UnicodeNormalization;

/// A NUL, or a CR that ends no line.
fn first_control(bytes: &[u8]) -> Option<usize> {
    memchr::memchr2_iter(0, b'\r', bytes).find(|&at| bytes[at] == 0 || bytes.get(at + 1) != Some(&b'\n'))
}

impl Checker<'_> {
    pub(super) fn line_lengths(&mut self) {
        const PREFERRED: usize = 78;
        let root = self.message.part(self.report.root);
        // Pasted prose has been reflowed by whatever showed it.
        if root.header.is_empty() && (!root.is_bare || root.role == Role::Text) {
            return;
        }
        let bytes = self.message.bytes(root.span);
        for line in lines::longer_than(bytes, LONGEST_LINE) {
            let found = format!("the line has {} octets", words::number(line.text.len()));
            self.flag(&LINE_TOO_LONG, root.span.slice(line.start + LONGEST_LINE..line.end()), found);
        }
        // RFC 6532 §3.4: this limit counts characters.
        let length = |line: &lines::Line| line.text.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        if let Some(line) = lines::longer_than(bytes, PREFERRED)
            .find(|line| line.text.len() <= LONGEST_LINE && length(line) > PREFERRED)
        {
            self.flag(
                &LINE_OVER_78,
                root.span.slice(line.range()),
                format!("the line has {} characters", length(&line)),
            );
        }
    }

    pub(super) fn syntax(&mut self, id: PartId) {
        let part = self.message.part(id);
        let is_returned = part.role == Role::Headers && id != self.report.root;
        for recovery in &part.recoveries {
            let is_in_content = recovery.span.buffer != part.span.buffer || recovery.span.start > part.body.start;
            let is_pasted_text = id == self.report.root && part.header.is_empty() && !part.is_bare;
            if !(is_pasted_text || (is_returned && is_in_content && recovery.mend != Mend::BrokenTransferEncoding)) {
                self.recovery(part, recovery);
            }
        }
        self.header_fields(&part.header);
        if let Some(block) = part.blocks.first().filter(|_| part.role == Role::Headers && !is_returned) {
            self.header_fields(&block.fields);
        }
        if let Some(boundary) = part.parameter("boundary").filter(|_| part.role == Role::Multipart)
            && let Some(field) = self.message.header(id).get(Name::ContentType)
        {
            let stranger = boundary
                .chars()
                .find(|&character| !character.is_ascii_alphanumeric() && !"'()+_,-./:=? ".contains(character));
            let too_long = (boundary.len() > 70).then(|| format!("the boundary has {} characters", boundary.len()));
            if let Some(found) = stranger.map(|character| format!("the boundary holds “{character}”")).or(too_long)
            {
                self.flag(&INVALID_BOUNDARY, self.span_of(field, boundary), found);
            }
        }
    }

    fn recovery(&mut self, part: &Part, &Recovery { mend, span }: &Recovery) {
        let line = self.first_line(span);
        let text = || String::from_utf8_lossy(self.message.bytes(line.slice(0..LONGEST_LINE))).into_owned();
        let (rule, found) = match mend {
            Mend::StrayLine => (
                &STRAY_LINE,
                format!("{} is neither a field of this block nor an indented continuation", quote(&text())),
            ),
            Mend::MissingHeaderSeparator => {
                (&MISSING_HEADER_SEPARATOR, "the body starts here, with no empty line before it".to_owned())
            }
            Mend::UnusableBoundary => match part.parameter("boundary") {
                Some(boundary) => {
                    (&UNUSABLE_BOUNDARY, format!("no delimiter line has the boundary {}", quote(boundary)))
                }
                None => (&UNUSABLE_BOUNDARY, "the multipart has no boundary parameter".to_owned()),
            },
            Mend::IndentedBoundary => {
                return self.flag_with_fix(
                    &INDENTED_BOUNDARY,
                    line,
                    "the delimiter is indented",
                    Some(text().trim_start().to_owned()),
                );
            }
            Mend::UnclosedMultipart => {
                (&UNCLOSED_MULTIPART, "the multipart ends here without its closing delimiter".to_owned())
            }
            Mend::BrokenTransferEncoding => {
                (&BROKEN_TRANSFER_ENCODING, format!("the body is not valid {}", part.encoding.label()))
            }
            Mend::EncodingInsidePart => {
                (&BROKEN_TRANSFER_ENCODING, "the encoding is named inside the part, and not in its header".to_owned())
            }
            Mend::MissingBlankLine => {
                (&delivery::MISSING_BLANK_LINE, "a new block starts here, with no empty line before it".to_owned())
            }
            Mend::SurplusBlankLine => {
                return self.flag(&delivery::SURPLUS_BLANK_LINE, span, "there is an empty line too many");
            }
            Mend::FieldsInText => {
                (&container::STATUS_FIELDS_IN_TEXT, "these status fields are not in a part of a status type".to_owned())
            }
        };
        self.flag(rule, line, found);
    }

    fn header_fields(&mut self, fields: &[Field]) {
        let (Some(first), Some(last)) = (fields.first(), fields.last()) else { return };
        let whole = self.message.bytes(first.span.with(first.span.start..last.span.end));
        let is_international = !whole.is_ascii();
        if !is_international && first_control(whole).is_none() {
            return;
        }
        for field in fields {
            if !self.field_bytes(field) || !is_international {
                continue;
            }
            let value = self.message.value(field);
            if !unicode_normalization::is_nfc(&value) {
                self.flag_value(
                    &HEADER_NOT_NFC,
                    field,
                    "the text is not in normalization form C",
                    Some(value.nfc().collect()),
                );
            } else if value.contains("=?") && crate::report::decode_words(&value) != value {
                self.flag_value(
                    &ENCODED_WORD_IN_UTF8_HEADER,
                    field,
                    "an encoded word stands in a header that also holds raw UTF-8",
                    None,
                );
            } else if field.name == Name::OriginalRecipient {
                self.original_recipient_header(field);
            }
        }
    }

    /// The rules on a field's bytes. False where one is broken, so that its value is not judged as well.
    pub(super) fn field_bytes(&mut self, field: &Field) -> bool {
        let bytes = self.message.bytes(field.span);
        if let Some(at) = first_control(bytes) {
            let name = if bytes[at] == 0 { "a NUL" } else { "a CR with no LF" };
            self.flag(&CONTROL_CHARACTER, field.span.slice(at..at + 1), format!("the field holds {name}"));
        } else if bytes.is_ascii() {
            return true;
        } else if let Err(error) = std::str::from_utf8(bytes) {
            let at = error.valid_up_to();
            self.flag(
                &INVALID_UTF8,
                field.span.slice(at..at + 1),
                format!("the byte 0x{:02X} is not valid UTF-8 here", bytes[at]),
            );
        } else if !self.message.bytes(field.name_span()).is_ascii() {
            self.flag(
                &NON_ASCII_FIELD_NAME,
                field.name_span(),
                format!("the field name {} is not ASCII", quote(&self.message.name(field))),
            );
        } else {
            return true;
        }
        false
    }
}
