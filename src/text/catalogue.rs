//! The text of the answer, from the Fluent catalogue in `assets/locales`.

use super::words::number;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use std::borrow::Cow;
use std::sync::LazyLock;

const FILES: [&str; 4] = [
    include_str!("../../assets/locales/en/answer.ftl"),
    include_str!("../../assets/locales/en/reasons.ftl"),
    include_str!("../../assets/locales/en/codes.ftl"),
    include_str!("../../assets/locales/en/header.ftl"),
];

pub type Text = Cow<'static, str>;

static BUNDLE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent("en".parse().into_iter().collect());
    // Isolation marks would reach the terminal and the clipboard.
    bundle.set_use_isolating(false);
    bundle.set_formatter(Some(|value, _| match value {
        FluentValue::Number(count) if count.value.fract() == 0.0 => Some(number(count.value as usize)),
        _ => None,
    }));
    for file in FILES {
        // A faulty message is left out and the rest still serve. The tests allow none.
        bundle.add_resource_overriding(FluentResource::try_new(file.to_owned()).unwrap_or_else(|(sound, _)| sound));
    }
    bundle
});

/// `say!("id")` or `say!("id", name = value, …)`: the message as a `String`.
macro_rules! say {
    ($id:expr) => {
        $crate::text::catalogue::fixed($id).to_owned()
    };
    ($id:expr, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::text::catalogue::format($id, &{
            let mut arguments = fluent_bundle::FluentArgs::new();
            $(arguments.set(stringify!($name), $value);)+
            arguments
        })
    };
}
pub(crate) use say;

/// The message with these arguments, or its id where the catalogue lacks it.
pub fn format(id: &str, arguments: &FluentArgs) -> String {
    let pattern = BUNDLE.get_message(id).and_then(|message| message.value());
    pattern.map_or(id.into(), |pattern| BUNDLE.format_pattern(pattern, Some(arguments), &mut Vec::new())).into_owned()
}

/// A message that is plain text, with no argument and no reference to another.
pub fn find_fixed(id: &str) -> Option<&'static str> {
    match BUNDLE.format_pattern(BUNDLE.get_message(id)?.value()?, None, &mut Vec::new()) {
        Cow::Borrowed(text) => Some(text),
        Cow::Owned(_) => None,
    }
}

pub fn fixed(id: &'static str) -> &'static str {
    find_fixed(id).unwrap_or(id)
}

pub struct Attribute {
    pub name: &'static str,
    pub text: Text,
}

/// In the order of the catalogue.
pub fn attributes(id: &str) -> Vec<Attribute> {
    let Some(message) = BUNDLE.get_message(id) else { return Vec::new() };
    let text = |pattern| BUNDLE.format_pattern(pattern, None, &mut Vec::new());
    message.attributes().map(|attribute| Attribute { name: attribute.id(), text: text(attribute.value()) }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ids(file: &str) -> impl Iterator<Item = &str> {
        let definitions = file.lines().filter(|line| line.starts_with(char::is_alphabetic));
        definitions.filter_map(|line| line.split_once(" = ")).map(|(id, _)| id)
    }

    fn source_code() -> String {
        let files = walkdir::WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/src")).into_iter().flatten();
        let read = |file: walkdir::DirEntry| std::fs::read_to_string(file.path()).ok();
        files.filter(|file| file.file_name() != "catalogue.rs").filter_map(read).collect()
    }

    #[test]
    fn the_files_are_sound_and_define_nothing_twice() {
        let mut bundle = FluentBundle::new_concurrent(Vec::new());
        for file in FILES {
            bundle.add_resource(FluentResource::try_new(file.to_owned()).unwrap()).unwrap();
        }
    }

    #[test]
    fn the_code_and_the_catalogue_name_the_same_messages() {
        let code = source_code();
        for id in ids(FILES[0]) {
            assert!(code.contains(&format!("\"{id}\"")), "{id} is never used");
        }
        for call in ["say!(", "fixed("].iter().flat_map(|opening| code.split(opening).skip(1)) {
            let named = call.trim_start().strip_prefix('"').and_then(|rest| rest.split('"').next());
            assert!(named.is_none_or(|id| BUNDLE.has_message(id)), "{named:?} is not in the catalogue");
        }
    }

    #[test]
    fn numbers_are_grouped_and_take_their_plural() {
        let text = say!("summary-findings", errors = 1, warnings = 1200);
        assert!(text.contains("lists 1 error and 1,200 warnings in"), "{text}");
    }
}
