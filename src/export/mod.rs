//! What leaves the program: 7-bit and UTF-8 messages, JSON, CSV and ticket text.

pub mod bulk;
pub mod csv;
pub mod json;
pub mod rewrite;
pub mod summary;
