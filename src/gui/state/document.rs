//! The report on screen, with everything that is worked out once.

use super::SourceText;
use super::outline::Outline;
use crate::explain::header::HeaderStory;
use crate::explain::{self, Card, Doubt, Route, Verdict};
use crate::inspection::Inspection;
use crate::text::catalogue::Language;
use std::sync::Arc;

pub struct Document {
    pub inspection: Inspection,
    /// That of all the sentences here.
    pub language: Language,
    pub declared_languages: Vec<Language>,
    pub verdict: Verdict,
    pub cards: Vec<Card>,
    pub route: Route,
    pub header: Option<HeaderStory>,
    pub doubts: Vec<Doubt>,
    pub outline: Outline,
    /// One for each of the message's buffers.
    pub sources: Vec<Arc<SourceText>>,
}

impl Document {
    pub fn new(inspection: Inspection) -> Self {
        let Inspection { message, report, .. } = &inspection;
        let route = Route::of(message, report);
        Self {
            language: Language::current(),
            declared_languages: inspection.declared_languages(),
            verdict: inspection.verdict(),
            cards: inspection.cards(),
            header: HeaderStory::of(message, report, &route),
            route,
            doubts: explain::doubts(message, report),
            outline: Outline::new(&inspection),
            sources: message.buffers.iter().map(|buffer| Arc::new(SourceText::new(buffer.bytes.clone()))).collect(),
            inspection,
        }
    }

    pub fn message_id(&self) -> Option<String> {
        let Inspection { message, report, .. } = &self.inspection;
        report.original.as_ref().map_or_else(
            || message.header(report.root).id(crate::report::Name::MessageId),
            |original| original.message_id.clone(),
        )
    }
}
