//! These rules check whether each part's type and parameters fit what it holds.

use super::setting::*;
use super::{PartCheck, Rule};
use crate::check::Severity::{Error, Note, Warning};
use crate::check::{Fault, PartAt, quote};
use crate::report::{Name, Role};
use crate::text::byte_set::ByteSet;

/// RFC 2046 §5.1.1 sets this limit.
const LONGEST_BOUNDARY: usize = 70;

pub static SPELLING: &[Rule<PartCheck>] = &[Rule {
    name: "unregistered-header-type",
    severity: Warning,
    reference: "RFC 6522 §4",
    why: "A returned header is text/rfc822-headers or message/global-headers. Readers take any other type for \
        an attachment.",
    wrong: "Content-Type: message/rfc822-headers",
    right: "Content-Type: text/rfc822-headers",
    setting: CLASSIC.at(HEADERS_TYPE),
    check: |at| {
        let (part, classic) = (at.part, Role::Headers.classic_type());
        if part.role != Role::Headers || part.is_global() || classic == Some(&part.media_type) {
            return None;
        }
        let right = if at.scene.message.is_ascii(part.content) { classic } else { part.role.global_type() };
        Some(relabelled(at, format!("{} is not a registered type", part.media_type), right))
    },
}];

/// Only the first of these rules that applies is reported.
pub static PARAMETERS: &[Rule<PartCheck>] = &[
    Rule {
        name: "invalid-boundary",
        severity: Error,
        reference: "RFC 2046 §5.1.1",
        why: "A boundary has at most 70 characters, from a small set that survives gateways.",
        wrong: "boundary=\"b[1]\"",
        right: "boundary=\"b(1)\"",
        setting: CLASSIC
            .at("boundary=b1")
            .with(&[("--b1", "--b(1)")])
            .for_wrong(&CLASSIC.at("boundary=b1").with(&[("--b1", "--b[1]")])),
        check: |at| {
            let boundary = at.part.parameter("boundary").filter(|_| at.part.role == Role::Multipart)?;
            const ALLOWED: ByteSet = ByteSet::ALPHANUMERIC.with(b"'()+_,-./:=? ");
            let found = match boundary[ALLOWED.leading(boundary.as_bytes())..].chars().next() {
                Some(character) => format!("the boundary holds “{character}”"),
                None if boundary.len() > LONGEST_BOUNDARY => format!("the boundary has {} characters", boundary.len()),
                None => return None,
            };
            Some(Fault::new(at.scene.span_of(at.header().get(Name::ContentType)?, boundary), found))
        },
    },
    Rule {
        name: "charset-on-global-headers",
        severity: Error,
        reference: "RFC 6533 §6.3",
        why: "The type is always UTF-8. The parameter is forbidden so that no gateway converts it.",
        wrong: "Content-Type: message/global-headers; charset=utf-8",
        right: "Content-Type: message/global-headers",
        setting: GLOBAL.at(GLOBAL_HEADERS_TYPE),
        check: |at| {
            at.part.parameter("charset").filter(|_| at.part.media_type == "message/global-headers")?;
            Some(relabelled(at, "message/global-headers has a charset parameter".to_owned(), Some(&at.part.media_type)))
        },
    },
    Rule {
        name: "foreign-charset-on-global-part",
        severity: Warning,
        reference: "RFC 6533 §4.1",
        why: "A global part is UTF-8, whatever a parameter says. A reader that believes the parameter garbles \
            every address.",
        wrong: "Content-Type: message/global-delivery-status; charset=iso-8859-1",
        right: "Content-Type: message/global-delivery-status",
        setting: GLOBAL.at("Content-Type: message/global-delivery-status"),
        check: |at| {
            let charset = at
                .part
                .parameter("charset")
                .filter(|name| at.part.is_global() && !name.eq_ignore_ascii_case("utf-8"))?;
            Some(relabelled(
                at,
                format!("{} claims the charset {}", at.part.media_type, quote(charset)),
                Some(&at.part.media_type),
            ))
        },
    },
    Rule {
        name: "undefined-parameter",
        severity: Note,
        reference: "RFC 6533 §6.4",
        why: "No parameters are defined for status parts or returned headers, so readers ignore them.",
        wrong: "Content-Type: message/delivery-status; charset=us-ascii",
        right: "Content-Type: message/delivery-status (report)",
        setting: CLASSIC.at(STATUS_TYPE),
        check: |at| {
            let first =
                at.part.parameters.first().filter(|_| at.part.role.is_status() || at.part.role == Role::Headers)?;
            Some(relabelled(
                at,
                format!("{} takes no parameter {}", at.part.media_type, quote(&first.name)),
                Some(&at.part.media_type),
            ))
        },
    },
];

/// Where this rule applies, the encoding label is beside the point.
pub static TYPE_OF_RETURNED: &[Rule<PartCheck>] = &[Rule {
    name: "utf8-header-in-classic-part",
    severity: Error,
    reference: "RFC 6533 §4.2",
    why: "The classic types promise an ASCII header. One with UTF-8 is returned as message/global or \
            message/global-headers. The header of a body part counts too (RFC 6532 §3.7).",
    wrong: "Content-Type: text/rfc822-headers",
    right: "Content-Type: message/global-headers",
    setting: GLOBAL.at(GLOBAL_HEADERS_TYPE),
    check: |at| {
        let (message, part) = (at.scene.message, at.part);
        at.header().get(Name::ContentType).filter(|_| part.role.classic_type() == Some(&part.media_type))?;
        let body_parts = part.children.iter().flat_map(|&returned| message.own_parts(returned));
        // In a body part, only UTF-8 makes the message a global one. Other bytes are its sender's fault.
        let inner =
            body_parts.flat_map(|id| &message.part(id).header).filter(|field| message.exact_text(field.span).is_some());
        let field = at.returned_fields().iter().chain(inner).find(|field| !message.is_ascii(field.span))?;
        let found = format!("{} holds a {} header that is not ASCII", part.media_type, message.name(field));
        Some(relabelled(at, found, part.role.global_type().filter(|_| at.scene.exact_text(field.span).is_some())))
    },
}];

fn relabelled(at: &PartAt, found: String, right: Option<&str>) -> Fault {
    Fault::new(at.scene.type_label(at.id), found).fix(right.map(str::to_owned))
}
