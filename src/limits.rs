//! The bounds that keep hostile input from exhausting time, memory or the stack.

pub const MESSAGE_BYTES: usize = 256 << 20;
pub const NESTING: usize = 64;
pub const PARTS: usize = 10_000;
pub const RECIPIENTS: usize = 100_000;
pub const FIELDS: usize = 2_000_000;
pub const FIELD_BYTES: usize = 4 << 20;
/// Transfer encodings can nest (RFC 6532 §3.5), and every level is one more copy.
pub const DECODED_BYTES: usize = MESSAGE_BYTES;

pub const ARCHIVE_ENTRIES: usize = 100_000;
pub const ARCHIVE_NESTING: usize = 4;
/// Deflate packs at most 1,032 to one. More takes archives inside archives, or entries that share their data.
pub const UNPACKED_RATIO: u64 = 1100;

/// A bound that a message or an archive ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Limit {
    #[error("the message is larger than the limit of 256 MiB")]
    MessageSize,
    #[error("the message is nested deeper than the limit of 64 levels")]
    Nesting,
    #[error("the message has more than the limit of 10,000 parts")]
    Parts,
    #[error("the report has more than the limit of 100,000 recipients")]
    Recipients,
    #[error("the message has more than the limit of 2,000,000 fields")]
    Fields,
    #[error("the message has a field longer than the limit of 4 MiB")]
    FieldSize,
    #[error("the message's encoded parts add up to more than the limit of 256 MiB")]
    DecodedSize,
    #[error("the archive has more than the limit of 100,000 entries")]
    ArchiveEntries,
    #[error("archives are nested deeper than the limit of 4 levels")]
    ArchiveNesting,
    #[error("the archives inside an archive add up to more than the limit of 256 MiB")]
    InnerArchives,
    #[error("the archive unpacks to more than the limit of 256 MiB and 1,100 times its size")]
    Unpacked,
}
