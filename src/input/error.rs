//! Why an input could not be read.

use super::foreign::Foreign;
use crate::limits::Limit;
use std::io;

#[derive(Debug, thiserror::Error)]
#[error("{name}: {cause}")]
pub struct InputError {
    pub name: String,
    pub cause: Unreadable,
}

#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error("there is no such file or folder")]
    Missing,
    #[error("you do not have permission to read it")]
    Denied,
    #[error("it could not be read: {0}")]
    Io(io::Error),
    #[error("it is empty")]
    Empty,
    #[error("the folder holds no mail files")]
    EmptyFolder,
    #[error("it holds binary data, not mail")]
    Binary,
    #[error("it is not mail: it has no mail header, and its text does not read like a bounce or a mail error")]
    NotMail,
    #[error("it is a mail log, but none of its lines tells of an attempt to deliver")]
    LogWithoutAttempts,
    #[error("it is {}, which Bouncelens does not read. {}", .0.name, .0.way_out)]
    Foreign(&'static Foreign),
    #[error("it is a damaged Outlook message ({0}). Save it from Outlook again")]
    DamagedOutlook(io::Error),
    #[error("the message is no longer there; the file has changed since it was opened")]
    Changed,
    #[error(transparent)]
    Limit(#[from] Limit),
}

impl From<io::Error> for Unreadable {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::Missing,
            io::ErrorKind::PermissionDenied => Self::Denied,
            _ => Self::Io(error),
        }
    }
}
