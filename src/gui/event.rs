//! What background work tells the window.

use super::jobs::JobId;
use super::purpose::Purpose;
use super::request::Request;
use super::state::{Document, Listing, LoadEvent, Preview};
use crate::input::{InputError, Origin, Progress};

pub enum Event {
    Load(JobId, LoadEvent),
    Document {
        row: u64,
        result: Result<Box<Document>, InputError>,
    },
    Listing(Listing),
    Preview(Preview),
    /// In messages.
    Saving(Progress),
    /// The end of a job, in words for the user.
    Finished(Result<String, String>),
    FileChanged,
    #[cfg(windows)]
    Hovered(bool),
    /// Files that were dropped or pasted.
    Taken(Vec<Result<Origin, InputError>>),
    /// The system has no file dialog to offer.
    NoDialog(Purpose),
    Request(Request),
}

impl From<std::io::Error> for Event {
    fn from(error: std::io::Error) -> Self {
        Self::Finished(Err(format!("The system would not start a thread: {error}")))
    }
}
