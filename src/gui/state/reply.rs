//! Holds the reply to the sender of one message, while it is being written.

use crate::export::plain_text::PlainText;
use crate::export::rewrite::file_stem;
use crate::inspection::Inspection;
use crate::text::catalogue::{Language, say};

/// A letter is the reply in one language. Each keeps its own edits, so that trying another language loses none.
pub struct Letter {
    pub language: Language,
    /// This is true where the returned message declares this language.
    pub is_declared: bool,
    pub subject: String,
    pub body: String,
}

pub struct ReplyDraft {
    /// This is the id of the row that it answers.
    pub row: u64,
    pub to: String,
    pub file_name: String,
    /// The likeliest language comes first.
    pub letters: Vec<Letter>,
    /// This is an index into the letters.
    pub chosen: usize,
}

impl ReplyDraft {
    /// `last_used` comes after the languages that the returned message declares, and before the window's.
    pub fn new(
        row: u64,
        inspection: &Inspection,
        last_used: Option<Language>,
        our_domains: &[String],
        language: Language,
    ) -> Self {
        let declared = inspection.declared_languages();
        let likely = Vec::from_iter(declared.iter().copied().chain(last_used).chain([language]));
        let mut languages = Vec::from_iter(Language::all());
        languages.sort_by_key(|language| {
            likely.iter().position(|other| other.tag() == language.tag()).unwrap_or(usize::MAX)
        });
        let subject = inspection.report.original.as_ref().and_then(|original| original.subject.as_ref());
        let letter = |language: Language| Letter {
            language,
            is_declared: declared.iter().any(|other| other.tag() == language.tag()),
            subject: subject.map_or_else(
                || say!(language, "reply-subject"),
                |subject| say!(language, "reply-subject-of", subject = subject),
            ),
            body: format!(
                "{}\n\n{}",
                language.fixed("reply-greeting"),
                PlainText::for_sender(inspection, our_domains, language).text()
            ),
        };
        Self {
            row,
            to: inspection.digest().sender.as_deref().unwrap_or_default().into(),
            file_name: format!("{}-reply.eml", file_stem(&inspection.message)),
            letters: languages.into_iter().map(letter).collect(),
            chosen: 0,
        }
    }
}

impl Letter {
    pub fn signed(&self, signature: &str) -> String {
        format!("{}\n\n{}", self.body.trim_end(), signature.trim()).trim_end().to_owned() + "\n"
    }
}
