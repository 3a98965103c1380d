//! Walks a report and its parts, and hands each subject to its table of rules.

use super::rules::{
    address, bytes, container, encodings, envelope, file, heading, labels, lines, mended, replies, request, returned,
    sent, seven_bit,
};
use super::{FieldAt, Findings, PartAt, Scene, walk_exact, walk_status};
use crate::address::TypedAddress;
use crate::report::{Field, Kind, Name, Role};
use crate::text::lines::longer_than;
use crate::text::transfer::LONGEST_LINE;

pub fn report(scene: &Scene, findings: &mut Findings) {
    let root = scene.message.part(scene.report.root);
    if scene.options.is_exact {
        findings.each(file::FILE, scene);
        walk_exact::report(scene, findings);
    }
    // Pasted prose has been reflowed by whatever showed it.
    if !root.header.is_empty() || (root.is_bare && root.role != Role::Text) {
        for line in longer_than(scene.message.bytes(root.span), LONGEST_LINE) {
            findings.each(lines::OVERLONG, &root.span.slice(line.range()));
        }
        findings.each(lines::LINES, scene);
    }
    if !root.is_bare && !root.header.is_empty() && scene.status != Some(scene.report.root) {
        whole_message(scene, findings);
    }
    if let Some(mail) = scene.transaction {
        let sent = envelope::Sent { scene, mail };
        findings.each(envelope::ENVELOPE, &sent);
        findings.each(replies::OMISSION, &sent);
    }
    for &id in &scene.parts {
        part(&PartAt { scene, id, part: scene.message.part(id) }, findings);
    }
}

fn whole_message(scene: &Scene, findings: &mut Findings) {
    findings.each(container::CONTAINER, scene);
    if let Some(third) = returned::ReturnedPart::of(scene) {
        findings.first(returned::RETURNED, &third);
        if let Some(sent) = scene.sent {
            findings.first(sent::BESIDE_SENT, &sent::BesideSent { third: &third, sent });
        }
    }
    if scene.status.is_none() || scene.report.kind == Kind::Feedback {
        return;
    }
    findings.each(heading::HEADING, scene);
    if scene.report.kind == Kind::Disposition {
        return findings.each(request::REQUEST, scene);
    }
    for recipient in &scene.report.recipients {
        findings.each(heading::ROW, &heading::RecipientAt { scene, recipient });
    }
}

fn part(at @ &PartAt { scene, id, part }: &PartAt, findings: &mut Findings) {
    let is_root = id == scene.report.root;
    let is_pasted_text = is_root && part.header.is_empty() && !part.is_bare;
    for &recovery in part.recoveries.iter().filter(|_| !is_pasted_text) {
        let is_in_content = recovery.span.buffer != part.span.buffer || recovery.span.start > part.body.start;
        if is_root || part.role != Role::Headers || !is_in_content {
            findings.first(mended::MENDED, &mended::Mended { scene, part, recovery });
        }
    }
    header(at, &part.header, findings);
    if is_root && part.role == Role::Headers {
        header(at, at.returned_fields(), findings);
    }
    if scene.options.is_seven_bit {
        findings.each(seven_bit::HEADER, at);
        findings.each(seven_bit::SEVEN_BIT, at);
    } else if scene.options.lacks_smtputf8 {
        findings.each(seven_bit::HEADER, at);
        findings.each(seven_bit::WITHOUT_SMTPUTF8, at);
    }
    findings.first(encodings::ENCODED, at);
    if !is_root || !part.header.is_empty() {
        findings.each(labels::SPELLING, at);
        findings.first(labels::PARAMETERS, at);
        if !findings.first(labels::TYPE_OF_RETURNED, at) {
            findings.first(encodings::ENCODING, at);
        }
        if part.is_global() && !is_root {
            global_returned_header(at, findings);
        }
    }
    if matches!(part.role, Role::DeliveryStatus | Role::Disposition) {
        walk_status::part(at, findings);
    }
}

fn header(at: &PartAt, fields: &[Field], findings: &mut Findings) {
    let (Some(first), Some(last)) = (fields.first(), fields.last()) else { return };
    let whole = first.span.with(first.span.start..last.span.end);
    let is_international = !at.scene.message.is_ascii(whole);
    if !is_international && bytes::first_control(at.scene.message.bytes(whole)).is_none() {
        return;
    }
    for field in fields.iter().map(|field| FieldAt::new(at.scene, at.part, field)) {
        if !findings.first(bytes::BYTES, &field) && is_international && !findings.first(bytes::IN_UTF8_HEADER, &field) {
            original_recipient_header(&field, findings);
        }
    }
}

/// Checks a returned global header. Its bytes are the report writer's concern, since the type promises UTF-8.
/// Its values are not: they come back as they arrived.
fn global_returned_header(at: &PartAt, findings: &mut Findings) {
    for field in at.returned_fields().iter().filter(|field| !at.scene.message.is_ascii(field.span)) {
        findings.first(bytes::BYTES, &FieldAt::new(at.scene, at.part, field));
    }
}

/// Checks the Original-Recipient field in the header of a message that holds UTF-8 (RFC 6533 §5).
fn original_recipient_header(at: &FieldAt, findings: &mut Findings) {
    if let Some(value) = at.value_of(Name::OriginalRecipient) {
        findings.each(address::UNESCAPED, &address::AddressAt { at, typed: TypedAddress::parse(value) });
    }
}
