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

impl InputError {
    /// Whether it was read whole, and is just something other than mail.
    #[cfg(feature = "gui")]
    pub fn is_no_mail(&self) -> bool {
        use Unreadable::{Binary, Empty, Foreign, LogWithoutAttempts, NotMail};
        matches!(self.cause, Binary | Empty | LogWithoutAttempts | NotMail)
            || matches!(self.cause, Foreign(format) if !format.may_hold_mail())
    }

    /// Whether a folder left it out on purpose, which is worth a count but is no failure.
    pub fn is_left_out(&self) -> bool {
        matches!(self.cause, Unreadable::LeftOut(_))
    }
}

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum LeftOut {
    #[error("it is hidden")]
    Hidden,
    #[error("it is an index or a setting of a mail store or a file manager")]
    Index,
    #[error("it holds a Maildir's unfinished deliveries")]
    Unfinished,
    #[error("it is a link to a folder, which could lead in a circle")]
    LinkedFolder,
    #[error("it is a pipe or a device, which might never end")]
    NoFile,
}

#[derive(Debug, thiserror::Error)]
pub enum Unreadable {
    #[error("left out, since {0}")]
    LeftOut(LeftOut),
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
    #[error("the archive is damaged here ({0})")]
    DamagedArchive(String),
    #[error("it is encrypted. Unpack it with its password, and open the result")]
    Encrypted,
    #[error("it is packed by a method other than deflate. Unpack it, and open the result")]
    UnknownPacking,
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
            // A reader of archives passes its own cause through the readers above it.
            _ => error.downcast().unwrap_or_else(Self::Io),
        }
    }
}
