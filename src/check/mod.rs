//! From the model to findings. Only what the report's writer produced is checked, not the message that it returns.

mod addresses;
mod container;
mod delivery;
mod encodings;
mod envelope;
mod fields;
#[cfg(test)]
mod manual;
mod receipt;
pub mod rules;
mod syntax;
#[cfg(test)]
mod tests;

pub use rules::Rule;

use crate::report::{BufferId, Field, Message, Report, Role, Span};
use crate::text::{lines, words};
use std::collections::HashMap;

/// Beyond this, more of one fault teaches nothing.
const MOST_PER_RULE: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Note,
    Warning,
    Error,
}

impl Severity {
    pub const WORST_FIRST: [Self; 3] = [Self::Error, Self::Warning, Self::Note];

    pub fn word(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

#[derive(Debug)]
pub struct Finding {
    pub rule: &'static Rule,
    pub span: Span,
    /// In the input file.
    pub line: usize,
    /// What was found.
    pub message: String,
    /// The text to put in place of the span, where that is certain.
    pub fix: Option<String>,
}

/// In the order of the file.
pub fn check(message: &Message, report: &Report) -> Vec<Finding> {
    // Rebuilt bytes are ours, a log is no mail, and past a limit everything would seem to be missing.
    if message.is_rebuilt() || message.is_from_log() || message.limit.is_some() {
        return Vec::new();
    }
    let mut checker = Checker { message, report, findings: Vec::new(), counts: HashMap::new() };
    let parts = message.own_parts(report.root);
    checker.line_lengths();
    checker.container(&parts);
    for &id in &parts {
        checker.syntax(id);
        checker.encoding(id);
        match message.part(id).role {
            Role::DeliveryStatus => checker.delivery_status(id),
            Role::Disposition => checker.receipt(id),
            _ => {}
        }
    }
    checker.finish()
}

struct Checker<'a> {
    message: &'a Message,
    report: &'a Report,
    findings: Vec<Finding>,
    counts: HashMap<&'static str, usize>,
}

impl Checker<'_> {
    fn flag(&mut self, rule: &'static Rule, span: Span, found: impl Into<String>) {
        self.flag_with_fix(rule, span, found, None);
    }

    fn flag_with_fix(&mut self, rule: &'static Rule, span: Span, found: impl Into<String>, fix: Option<String>) {
        let count = self.counts.entry(rule.name).or_default();
        *count += 1;
        if *count <= MOST_PER_RULE {
            self.findings.push(Finding {
                rule,
                span,
                line: 0,
                message: found.into(),
                fix: fix.filter(|fix| fix.len() < 4096),
            });
        }
    }

    /// A fault in the whole of a field's value.
    fn flag_value(&mut self, rule: &'static Rule, field: &Field, found: impl Into<String>, fix: Option<String>) {
        self.flag_with_fix(rule, self.message.trimmed_value(field), found, fix);
    }

    /// Where `text` stands in a field's value, or the whole value if it is folded or encoded there.
    fn span_of(&self, field: &Field, text: &str) -> Span {
        let value = self.message.trimmed_value(field);
        memchr::memmem::find(self.message.bytes(value), text.as_bytes())
            .map_or(value, |at| value.slice(at..at + text.len()))
    }

    fn first_line(&self, span: Span) -> Span {
        span.slice(lines::line_at(self.message.bytes(span), 0).map_or(0..0, |line| line.range()))
    }

    fn finish(mut self) -> Vec<Finding> {
        let message = self.message;
        self.findings.sort_by_key(|finding| (message.in_file(finding.span).start, finding.span));
        let file = &message.buffer(BufferId::FILE).bytes;
        let (mut line, mut counted) = (message.first_line, 0);
        for finding in &mut self.findings {
            let start = message.in_file(finding.span).start;
            line += lines::count_line_ends(&file[counted..start]);
            (finding.line, counted) = (line, start);
        }
        for (name, count) in self.counts.into_iter().filter(|&(_, count)| count > MOST_PER_RULE) {
            if let Some(last) = self.findings.iter_mut().rfind(|finding| finding.rule.name == name) {
                last.message += &format!(" (and {} more like it)", words::number(count - MOST_PER_RULE));
            }
        }
        self.findings
    }
}

/// Text from the mail, short enough for a message.
fn quote(text: &str) -> String {
    format!("“{}”", words::shorten(text, 60))
}
