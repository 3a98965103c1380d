//! What the user is asked for a path for.

use super::state::{ListFormat, Row};
use crate::export::Operation;
use std::sync::Arc;

#[derive(Clone)]
pub enum Purpose {
    Open,
    OpenFolder,
    OpenTranscript,
    Save { name: String, bytes: Arc<Vec<u8>> },
    SaveList { format: ListFormat, rows: Vec<Arc<Row>> },
    SaveAddresses,
    ExportInto { operation: Operation, rows: Vec<Arc<Row>> },
}

impl Purpose {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Open => "Open mail",
            Self::OpenTranscript => "Open an SMTP transcript",
            Self::OpenFolder => "Open a folder of mail",
            Self::Save { .. } | Self::SaveList { .. } | Self::SaveAddresses => "Save as",
            Self::ExportInto { .. } => "Choose a folder for the 7-bit copies",
        }
    }

    /// None unless a file is to be written.
    pub fn suggested_name(&self) -> Option<String> {
        match self {
            Self::Save { name, .. } => Some(name.clone()),
            Self::SaveList { format, .. } => Some(format!("bounces.{}", format.extension())),
            Self::SaveAddresses => Some("addresses-to-remove.csv".to_owned()),
            _ => None,
        }
    }
}
