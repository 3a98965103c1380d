//! Looks into the message that was sent. One without a body is read as a bare header, and so has another shape.

use crate::report::{Header, Message, Role};

pub fn header(sent: &Message) -> Header<'_> {
    match sent.root().blocks.first() {
        Some(block) if is_bare_header(sent) => sent.fields(&block.fields),
        _ => sent.fields(&sent.root().header),
    }
}

pub fn is_empty(sent: &Message) -> bool {
    is_bare_header(sent) || sent.bytes(sent.root().body).trim_ascii().is_empty()
}

fn is_bare_header(sent: &Message) -> bool {
    sent.root().is_bare && sent.root().role == Role::Headers
}
