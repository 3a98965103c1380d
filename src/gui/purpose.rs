//! What the user is asked for a path for.

use super::state::{ListFormat, Row};
use crate::export::rewrite::Direction;
use std::sync::Arc;

#[derive(Clone)]
pub enum Purpose {
    Open,
    OpenFolder,
    Save { name: String, bytes: Arc<Vec<u8>> },
    SaveList { format: ListFormat, rows: Vec<Arc<Row>> },
    DowngradeInto { direction: Direction, rows: Vec<Arc<Row>> },
}

impl Purpose {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Open => "Open mail",
            Self::OpenFolder => "Open a folder of mail",
            Self::Save { .. } | Self::SaveList { .. } => "Save as",
            Self::DowngradeInto { .. } => "Choose a folder for the 7-bit copies",
        }
    }

    /// None unless a file is to be written.
    pub fn suggested_name(&self) -> Option<String> {
        match self {
            Self::Save { name, .. } => Some(name.clone()),
            Self::SaveList { format, .. } => Some(format!("bounces.{}", format.extension())),
            _ => None,
        }
    }
}
