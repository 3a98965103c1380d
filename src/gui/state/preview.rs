//! The result of an export, before it is saved.

use super::SourceText;
use crate::export::rewrite::{self, Change, Direction, Effect, RewriteError};
use crate::report::Message;
use std::sync::Arc;

pub struct Output {
    pub text: SourceText,
    pub changes: Vec<Change>,
    /// How many of the changes lose something or break a signature.
    pub lossy: usize,
    pub file_name: String,
}

pub type Preview = Result<Output, RewriteError>;

impl Output {
    pub fn of(message: &Message, direction: Direction) -> Preview {
        let rewritten = rewrite::rewrite(message, direction)?;
        Ok(Self {
            text: SourceText::new(Arc::new(rewritten.bytes)),
            lossy: rewritten.changes.iter().filter(|change| change.effect != Effect::Kept).count(),
            changes: rewritten.changes,
            file_name: format!("{}-{}.{}", rewrite::file_stem(message), direction.suffix(), rewritten.extension),
        })
    }
}
