//! Reads text through its escapes, and writes a replacement with the same ones.

use std::ops::Range;

/// Stands for an escape that is kept as it is written. It may be part of an address.
const OPAQUE: char = '~';
/// A byte that is not UTF-8 is this code point plus its value.
const BAD_BYTES: u32 = 0xF700;

/// Before two hex digits: xtext, a URL, quoted-printable, and a program's string.
const BYTE_MARKS: [&str; 4] = ["+", "%", "=", "\\x"];

#[derive(Clone, Copy)]
enum Spelling {
    Plain,
    /// Between these two marks, in hex of at least so many digits.
    CodePoint {
        open: &'static str,
        close: &'static str,
        digits: usize,
    },
    HexBytes(&'static str),
    OctalBytes,
}

struct Unit<'a> {
    /// In the decoded text.
    start: usize,
    character: char,
    written: &'a str,
    spelling: Spelling,
}

pub struct Spelled<'a> {
    pub decoded: String,
    units: Vec<Unit<'a>>,
}

/// Text that can be turned back into exactly these bytes.
pub fn text_of(bytes: &[u8]) -> String {
    let bad = |&byte: &u8| char::from_u32(BAD_BYTES + u32::from(byte));
    bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().filter_map(bad))).collect()
}

pub fn bytes_of(text: &str) -> Vec<u8> {
    let bytes = |character: char| match u32::from(character).checked_sub(BAD_BYTES).map(u8::try_from) {
        Some(Ok(byte @ 0x80..)) => vec![byte],
        _ => character.to_string().into_bytes(),
    };
    text.chars().flat_map(bytes).collect()
}

struct Read {
    character: char,
    length: usize,
    spelling: Spelling,
}

fn code_point(text: &str) -> Option<Read> {
    // RFC 6533, as RFC 5337 wrapped it, as a program prints it, and JSON.
    const MARKS: [(&str, &str); 6] =
        [("\\x{", "}"), ("\\X{", "}"), ("+5Cx{", "}"), ("\\\\x{", "}"), ("\\u", ""), ("&#x", ";")];
    let (open, close) = MARKS.into_iter().find(|(open, _)| text.starts_with(open))?;
    let rest = &text[open.len()..];
    let digits = rest.bytes().take(if close.is_empty() { 4 } else { 8 }).take_while(u8::is_ascii_hexdigit).count();
    let is_closed = rest[digits..].starts_with(close);
    let value = u32::from_str_radix(&rest[..digits], 16)
        .ok()
        .and_then(char::from_u32)
        .filter(|value| is_closed && !value.is_control());
    (!close.is_empty() || digits == 4).then(|| Read {
        character: value.unwrap_or(OPAQUE),
        length: open.len() + digits + if is_closed { close.len() } else { 0 },
        spelling: Spelling::CodePoint { open, close, digits: if rest.starts_with('0') { digits } else { 2 } },
    })
}

fn escaped_bytes(text: &str, has_exchange_address: bool) -> Option<Read> {
    let hex = BYTE_MARKS.into_iter().find(|mark| text.starts_with(mark));
    let (mark, digits, radix, spelling) =
        hex.map_or(("\\", 3, 8, Spelling::OctalBytes), |mark| (mark, 2, 16, Spelling::HexBytes(mark)));
    let step = mark.len() + digits;
    let byte = |index: usize| {
        let number =
            text.get(index * step..(index + 1) * step)?.strip_prefix(mark).filter(|number| !number.starts_with('+'))?;
        u8::from_str_radix(number, radix).ok()
    };
    let first = byte(0)?;
    let bytes: Vec<_> = (0..(first.leading_ones() as usize).max(1)).map(byte).collect::<Option<_>>()?;
    let character = match std::str::from_utf8(&bytes).ok()?.chars().next()? {
        _ if mark == "+" && has_exchange_address && first.is_ascii_graphic() | (first == b' ') => OPAQUE,
        // In `bob+2024@` and `size=4096`, the digits mean what they say.
        found if !found.is_ascii() || "+=".contains(found) || (mark == "%" && found.is_ascii_punctuation()) => found,
        '@' if !text[step..].starts_with(|next: char| next.is_ascii_digit())
            && text[step..].starts_with(char::is_alphabetic) =>
        {
            '@'
        }
        _ => return None,
    };
    Some(Read { character, length: bytes.len() * step, spelling })
}

impl<'a> Spelled<'a> {
    pub fn new(text: &'a str) -> Self {
        let has_exchange_address = text.to_ascii_uppercase().contains("IMCEA");
        let (mut decoded, mut units, mut rest) = (String::with_capacity(text.len()), Vec::new(), text);
        while let Some(first) = rest.chars().next() {
            let escape = "\\+%=&"
                .contains(first)
                .then(|| code_point(rest).or_else(|| escaped_bytes(rest, has_exchange_address)));
            let Read { character, length, spelling } = escape.flatten().unwrap_or(Read {
                character: first,
                length: first.len_utf8(),
                spelling: Spelling::Plain,
            });
            units.push(Unit { start: decoded.len(), character, written: &rest[..length], spelling });
            decoded.push(character);
            rest = &rest[length..];
        }
        Self { decoded, units }
    }

    fn units(&self, range: Range<usize>) -> &[Unit<'a>] {
        let index = |offset| self.units.partition_point(|unit| unit.start < offset);
        &self.units[index(range.start)..index(range.end)]
    }

    /// Writes `new` in the place of a range of the decoded text.
    pub fn write(&self, range: Range<usize>, new: &str, out: &mut String) {
        let old = self.units(range.clone());
        if self.decoded[range] == *new {
            return out.extend(old.iter().map(|unit| unit.written));
        }
        let mut marks = old.iter().filter(|unit| !super::letters::is_in_word(unit.character)).peekable();
        for (index, character) in new.chars().enumerate() {
            let is_alike =
                |unit: &&Unit| unit.character.is_ascii() == character.is_ascii() && unit.character.is_alphanumeric();
            let model = old
                .get(index)
                .filter(is_alike)
                .or_else(|| old.iter().find(|unit| !character.is_ascii() && !unit.character.is_ascii()));
            match marks.next_if(|mark| mark.character == character) {
                Some(mark) => out.push_str(mark.written),
                None => out.push_str(&spell(character, model.map_or(Spelling::Plain, |unit| unit.spelling))),
            }
        }
    }
}

fn spell(character: char, spelling: Spelling) -> String {
    let plain = character.to_string();
    match spelling {
        Spelling::Plain => plain,
        Spelling::CodePoint { open, close, digits } => format!("{open}{:0digits$X}{close}", u32::from(character)),
        Spelling::HexBytes(mark) => plain.bytes().map(|byte| format!("{mark}{byte:02X}")).collect(),
        Spelling::OctalBytes => plain.bytes().map(|byte| format!("\\{byte:03o}")).collect(),
    }
}
