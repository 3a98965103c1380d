//! Walks the part tree. A report's own parts keep their text with stand-ins; all other content is removed.

use super::fields::Treatment;
use super::scrub::{Reach, scrub};
use super::spelling::{bytes_of, text_of};
use super::stand_ins::StandIns;
use super::{placeholder, prose};
use crate::export::patch::encode_like;
use crate::export::rewrite::{Effect, Log};
use crate::report::{Field, Mend, Message, Notice, Part, PartId, Role, Span};
use crate::text::catalogue::{fixed, say};
use crate::text::charset;
use crate::text::lines::line_end_near;
use crate::text::transfer::{Encoding, encode_base64};
use std::collections::HashMap;

/// What is known of the reports in the message.
pub struct Plan<'a> {
    /// Each part of a report, with the report's root.
    pub roots: HashMap<PartId, PartId>,
    pub subjects: Vec<String>,
    pub kept_headers: &'a [String],
    /// Some servers put the reason in an attached text file.
    pub keeps_text_files: bool,
}

pub struct Redactor<'a> {
    pub message: &'a Message,
    pub plan: &'a Plan<'a>,
    pub stand_ins: &'a mut StandIns,
    pub log: Log<'a>,
    /// The text of each report so far, as the reader puts it together.
    pub notices: HashMap<PartId, String>,
}

impl Redactor<'_> {
    pub fn entity(&mut self, id: PartId) -> Vec<u8> {
        let part = self.message.part(id);
        let header = part.span.with(part.span.start..part.body.start);
        let mut out = self.fields(header, part.header.iter(), self.plan.roots.contains_key(&id));
        let content = self.content(id);
        out.extend(if part.role == Role::Multipart { content } else { self.stored(part, content) });
        out
    }

    fn content(&mut self, id: PartId) -> Vec<u8> {
        let (message, part) = (self.message, self.message.part(id));
        let root = self.plan.roots.get(&id).copied();
        let fields = part.blocks.iter().flat_map(|block| &block.fields);
        match part.role {
            Role::Multipart | Role::Message if !part.children.is_empty() => {
                let (mut out, mut copied) = (Vec::new(), part.content.start);
                for &child in &part.children {
                    out.extend(self.around_parts(part.content.with(copied..message.part(child).span.start), part));
                    out.extend(self.entity(child));
                    copied = message.part(child).span.end;
                }
                [out, self.around_parts(part.content.with(copied..part.content.end), part)].concat()
            }
            Role::Headers => self.fields(part.content, fields, false),
            role if role.is_status() && root.is_some() => self.fields(part.content, fields, true),
            _ => root.and_then(|root| self.notice(id, root)).unwrap_or_else(|| {
                self.log.add(
                    part.body,
                    Effect::Loses,
                    format!("{}: {}", part.media_type, say!("change-content-removed")),
                );
                bytes_of(&placeholder::for_body(&text_of(&message.content(id))))
            }),
        }
    }

    /// The content as the part stores it. An encoding that was broken stays so.
    fn stored(&self, part: &Part, content: Vec<u8>) -> Vec<u8> {
        let (body, has) =
            (self.message.bytes(part.body), |mend| part.recoveries.iter().any(|recovery| recovery.mend == mend));
        let line_end = line_end_near(body, 0);
        if has(Mend::EncodingInsidePart) {
            let (first, rest) = content.split_at(memchr::memchr(b'\n', &content).map_or(0, |at| at + 1));
            let label = format!("Content-Transfer-Encoding: base64{line_end}{line_end}");
            return [first, label.as_bytes(), &encode_base64(&[line_end.as_bytes(), rest.trim_ascii_start()].concat())]
                .concat();
        }
        let mut stored = encode_like(body, part.encoding, &content);
        let is_ascii_by_label = matches!(part.encoding, Encoding::Base64 | Encoding::QuotedPrintable);
        if has(Mend::BrokenTransferEncoding) || (is_ascii_by_label && !body.is_ascii() && stored.is_ascii()) {
            let mark = if has(Mend::BrokenTransferEncoding) { "X-Removed: =?" } else { "X-Removed: é" };
            stored.splice(stored.trim_ascii_end().len().., format!("{line_end}{mark}{line_end}").into_bytes());
        }
        stored
    }

    /// Delimiters, and a preamble or an epilogue, which may hold anything.
    fn around_parts(&mut self, span: Span, part: &Part) -> Vec<u8> {
        let mut out = String::new();
        for line in text_of(self.message.bytes(span)).split_inclusive('\n') {
            let is_delimiter = part.role == Role::Multipart && line.trim_start().starts_with("--");
            out += &if is_delimiter {
                scrub(line, Reach::Recognised, self.stand_ins)
            } else {
                placeholder::for_body(line)
            };
        }
        bytes_of(&out)
    }

    /// Whatever stands between the fields is removed, but for white space.
    fn fields<'f>(&mut self, span: Span, fields: impl Iterator<Item = &'f Field>, is_own: bool) -> Vec<u8> {
        let (message, mut out, mut copied) = (self.message, String::new(), span.start);
        let text = |range| text_of(message.bytes(span.with(range)));
        for field in fields {
            out += &self.between_fields(&text(copied..field.span.start));
            let (name, value) = (message.name(field), text(field.value_span().range()));
            let is_kept = self.plan.kept_headers.iter().any(|kept| kept.eq_ignore_ascii_case(&name));
            let treatment = if is_kept { Treatment::Text } else { Treatment::of(&name, is_own) };
            let new = match treatment {
                Treatment::Text if !is_kept => {
                    treatment.apply(&prose::without_subjects(&value, &self.plan.subjects), self.stand_ins)
                }
                _ => treatment.apply(&value, self.stand_ins),
            };
            match treatment {
                _ if new == value => {}
                Treatment::Removed => self.log.field(field, Effect::Loses, fixed("change-value-removed")),
                _ => self.log.field(field, Effect::Kept, fixed("change-stand-ins")),
            }
            let label = text(field.span.start..field.value_span().start);
            out += &if treatment == Treatment::Removed && label.contains('.') {
                scrub(&label, Reach::Recognised, self.stand_ins)
            } else {
                label
            };
            out += &new;
            copied = field.span.end;
        }
        bytes_of(&(out + &self.between_fields(&text(copied..span.end))))
    }

    fn between_fields(&mut self, text: &str) -> String {
        // An mbox line stands above some returned headers.
        if text.trim_start().starts_with("From ") && text.trim().lines().count() == 1 {
            return scrub(text, Reach::Recognised, self.stand_ins);
        }
        placeholder::for_body(text)
    }

    /// None unless the part is a report's words for people.
    fn notice(&mut self, id: PartId, root: PartId) -> Option<Vec<u8>> {
        let (message, part) = (self.message, self.message.part(id));
        let is_file = id != root && message.file_name(id).is_some() && !self.plan.keeps_text_files;
        if is_file || !Notice::reads(message, root, id) {
            return None;
        }
        let text = Notice::text_of(message, id);
        let earlier = self.notices.entry(root).or_default();
        let lines_above = earlier.matches('\n').count();
        earlier.extend([text.as_str(), "\n\n"]);
        let own_lines = Notice::lines_above_returned(message, root, earlier)
            .map_or(usize::MAX, |lines| lines.saturating_sub(lines_above));
        let (own, returned) = text.split_at(text.split_inclusive('\n').take(own_lines).map(str::len).sum());
        let new = prose::notice(own, &self.plan.subjects, self.stand_ins) + &prose::returned(returned, self.stand_ins);
        self.log.add(part.body, Effect::Kept, format!("{}: {}", part.media_type, say!("change-stand-ins")));
        if !returned.is_empty() {
            self.log.add(part.body, Effect::Loses, fixed("change-returned-removed"));
        }
        // Markup can hide text and links, so only what a browser shows is kept.
        let new = if part.role == Role::Html {
            format!("<pre>\n{}</pre>\n", new.replace('&', "&amp;").replace('<', "&lt;"))
        } else {
            new
        };
        Some(charset::encode_like(&new, &message.content(id), part.parameter("charset")))
    }
}
