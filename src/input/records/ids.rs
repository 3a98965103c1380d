//! Tells an id that names one mail from a value that only stands in the place of one.

/// Programs and exports write these where they have no id.
const PLACEHOLDERS: [&str; 12] =
    ["null", "none", "nil", "n/a", "na", "nan", "unknown", "undefined", "missing", "empty", "false", "noqueue"];

/// A spreadsheet keeps this many digits of a number, and writes zeros for the rest.
const DIGITS_KEPT: usize = 15;

pub fn is_telling_id(id: &str) -> bool {
    let name = id.trim_matches(['<', '>', '(', ')', ' ']).split('@').next().unwrap_or_default();
    let is_blank = !name.contains(|character: char| character.is_alphanumeric() && character != '0');
    let is_template = name.contains("{{") || name.contains("${");
    !is_blank && !is_template && !is_rounded(name) && !PLACEHOLDERS.iter().any(|word| name.eq_ignore_ascii_case(word))
}

/// Recognises `1,15292E+18` and `1152921504606840000`, which many ids have become.
fn is_rounded(id: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    if let Some((number, exponent)) = id.split_once('+') {
        return number.ends_with(['E', 'e']) && is_digits(exponent);
    }
    is_digits(id) && id.len() > DIGITS_KEPT && id[DIGITS_KEPT..].bytes().all(|digit| digit == b'0')
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_rounded_id_or_a_placeholder_names_no_mail() {
        for id in ["", "<>", "0", "-", "NULL", "<unknown@localhost>", "1,15292E+18", "1152921504606840000", "{{id}}"] {
            assert!(!super::is_telling_id(id), "{id}");
        }
        for id in ["m1", "4711", "4A1B2C3D4E", "1152921504606846976", "<a+1@example.org>"] {
            assert!(super::is_telling_id(id), "{id}");
        }
    }
}
