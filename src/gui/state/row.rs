//! A row is the little that is kept of one open report. The message is read again when it is needed.

use crate::check::Severity;
use crate::diagnose::Knowledge;
use crate::input::{self, InputError, Loaded, Source, Unreadable};
use crate::inspection::{Inspection, inspect_knowing};
use crate::overview::Digest;
use std::collections::BTreeSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Clone, Debug)]
pub struct Row {
    pub id: u64,
    pub source: Source,
    pub attachment: Option<usize>,
    pub digest: Arc<Digest>,
    /// For these of its recipients, another row stands for the mail where mails are counted.
    pub repeated: BTreeSet<usize>,
    pub errors: usize,
    pub warnings: usize,
    /// The digest was made with this.
    pub knowledge: Arc<Knowledge>,
}

impl Row {
    pub fn new(inspection: &Inspection) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        Self {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            source: inspection.message.source.clone(),
            attachment: inspection.attachment,
            digest: inspection.digest(),
            repeated: BTreeSet::new(),
            errors: inspection.count(Severity::Error),
            warnings: inspection.count(Severity::Warning),
            knowledge: inspection.knowledge().clone(),
        }
    }

    /// Returns the same row, diagnosed with other knowledge.
    pub fn knowing(&self, loaded: Loaded, knowledge: &Arc<Knowledge>) -> Result<Self, InputError> {
        Ok(Self { id: self.id, ..Self::new(&self.find(loaded, knowledge)?) })
    }

    pub fn inspect(&self, knowledge: &Arc<Knowledge>) -> Result<Inspection, InputError> {
        self.find(input::load(&self.source), knowledge)
    }

    pub fn inspect_in(&self, loaded: Loaded) -> Result<Inspection, InputError> {
        self.find(loaded, &self.knowledge)
    }

    fn find(&self, loaded: Loaded, knowledge: &Arc<Knowledge>) -> Result<Inspection, InputError> {
        let found =
            inspect_knowing(loaded, knowledge)?.into_iter().find(|inspection| inspection.attachment == self.attachment);
        found.ok_or_else(|| self.source.error(Unreadable::Changed))
    }
}
