//! The values of Content-Type and Content-Disposition (RFC 2045 §5.1).

use crate::report::part::Parameter;
use crate::text::lexical::without_comments;
use crate::text::lines;
use mail_parser::parsers::MessageStream;

/// The parameters of a Content-Type or Content-Disposition value, RFC 2231 forms decoded.
pub fn parameters(value: &[u8]) -> Vec<Parameter> {
    const LONGEST: usize = 16 << 10;
    if !value.contains(&b'=') {
        return Vec::new();
    }
    if let Some(plain) = Some(value).filter(|value| value.len() < 300).and_then(plain_parameters) {
        return plain;
    }
    let mut line = Vec::with_capacity(value.len().min(LONGEST) + 8);
    // Indented, so that a continuation line that lost its indent still counts.
    for piece in lines::lines(&value[..value.len().min(LONGEST)]) {
        line.extend_from_slice(if line.is_empty() { b"" } else { b"\n " });
        line.extend_from_slice(piece.text.trim_ascii_start());
    }
    line.push(b'\n');
    let attributes =
        MessageStream::new(&line).parse_content_type().into_content_type().and_then(|parsed| parsed.attributes);
    let parameter = |found: mail_parser::Attribute| Parameter {
        name: found.name.to_ascii_lowercase(),
        value: found.value.into_owned(),
    };
    attributes.into_iter().flatten().map(parameter).collect()
}

/// The common case, with no comment, quoted pair or encoding, at a fraction of the cost.
fn plain_parameters(value: &[u8]) -> Option<Vec<Parameter>> {
    let is_plain = |text: &[u8]| {
        text.iter().all(|byte| matches!(byte, b'!'..=b'~') && !matches!(byte, b'"' | b'(' | b'\\' | b'*' | b'?'))
    };
    let parameter = |item: &[u8]| {
        let (name, rest) = item.split_at(item.iter().position(|&byte| byte == b'=')?);
        let written = rest[1..].strip_prefix(b"\"").and_then(|quoted| quoted.strip_suffix(b"\"")).unwrap_or(&rest[1..]);
        (is_plain(name) && is_plain(written)).then_some(())?;
        Some(Parameter {
            name: String::from_utf8(name.to_ascii_lowercase()).ok()?,
            value: String::from_utf8(written.to_vec()).ok()?,
        })
    };
    value
        .split(|&byte| byte == b';')
        .skip(1)
        .map(<[u8]>::trim_ascii)
        .filter(|item| !item.is_empty())
        .map(parameter)
        .collect()
}

/// `type/subtype` in lower case, if the value has that shape.
pub fn media_type_of(value: &[u8]) -> Option<String> {
    let essence = value[..value.len().min(256)].split(|&byte| byte == b';').next()?.trim_ascii();
    if essence.contains(&b'/')
        && essence.iter().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'/' | b'-' | b'+' | b'.'))
    {
        return String::from_utf8(essence.to_ascii_lowercase()).ok();
    }
    let text = String::from_utf8_lossy(essence);
    let essence = without_comments(&text);
    let (kind, rest) = essence.split_once('/')?;
    let mut label =
        [kind.trim_matches([' ', '"']), "/", rest.split_ascii_whitespace().next()?.trim_matches('"')].concat();
    label.make_ascii_lowercase();
    Some(label)
}
