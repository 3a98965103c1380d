//! The one list of commands that feeds the menus, the toolbar and the shortcuts.

use super::settings::Theme;
use crate::text::catalogue::fixed;
use eframe::egui::{Context, Key, KeyboardShortcut, Modifiers};

/// The views that share the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    List,
    Answer,
    Structure,
    Source,
    Findings,
    Route,
    Converter,
}

impl Pane {
    pub const IN_DRAWER: [Self; 3] = [Self::Source, Self::Findings, Self::Route];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Open,
    OpenFolder,
    OpenByPath,
    Paste,
    ClearRecent,
    Close,
    CloseAll,
    CopySummary,
    CopyForSender,
    Export,
    Fix,
    Redact,
    ExportCsv,
    ExportJson,
    ExportAddresses,
    ExportSelection,
    Register,
    Unregister,
    Quit,
    Show(Pane),
    Find,
    NextMessage,
    PreviousMessage,
    SetTheme(Theme),
    ZoomIn,
    ZoomOut,
    ZoomReset,
    Help,
}
use Command::*;

pub struct Menu {
    /// An id in the catalogue.
    pub title: &'static str,
    pub content: MenuContent,
}

pub enum MenuContent {
    /// In groups, with a line between them.
    Commands(&'static [&'static [Command]]),
    Languages,
}

pub const MENUS: &[Menu] = &[
    Menu {
        title: "menu-file",
        content: MenuContent::Commands(&[
            &[Open, OpenFolder, OpenByPath, Paste],
            &[CopySummary, CopyForSender],
            &[Export, Fix, Redact],
            &[ExportSelection, ExportCsv, ExportJson, ExportAddresses],
            &[Register, Unregister],
            &[Close, CloseAll, Quit],
        ]),
    },
    Menu {
        title: "menu-view",
        content: MenuContent::Commands(&[
            &[Show(Pane::Answer), Show(Pane::Source), Show(Pane::Findings), Show(Pane::Route), Show(Pane::Converter)],
            &[Find, NextMessage, PreviousMessage],
            &[SetTheme(Theme::System), SetTheme(Theme::Light), SetTheme(Theme::Dark)],
            &[ZoomIn, ZoomOut, ZoomReset],
        ]),
    },
    Menu { title: "menu-language", content: MenuContent::Languages },
    Menu { title: "menu-help", content: MenuContent::Commands(&[&[Help]]) },
];

pub const TOOLBAR: [Command; 8] = [Open, Paste, CopySummary, CopyForSender, Export, Fix, Redact, Show(Pane::Converter)];
/// The order in which tools leave a toolbar that is short of room. The menus have them all.
pub const SPARE_TOOLS: [Command; 8] =
    [Show(Pane::Converter), Paste, Redact, Fix, Export, CopySummary, CopyForSender, Open];

impl Command {
    pub fn in_menus() -> impl Iterator<Item = Self> {
        let groups = MENUS.iter().flat_map(|menu| match menu.content {
            MenuContent::Commands(groups) => groups,
            MenuContent::Languages => &[],
        });
        groups.flat_map(|group| group.iter().copied())
    }

    pub fn label(self) -> &'static str {
        fixed(match self {
            Open => "command-open",
            OpenFolder => "command-open-folder",
            OpenByPath => "command-open-by-path",
            Paste => "command-paste",
            ClearRecent => "command-clear-recent",
            Close => "command-close",
            CloseAll => "command-close-all",
            CopySummary => "command-copy-summary",
            CopyForSender => "command-copy-for-sender",
            Export => "command-export",
            Fix => "command-fix",
            Redact => "command-redact",
            ExportSelection => "command-export-selection",
            ExportCsv => "command-export-csv",
            ExportJson => "command-export-json",
            ExportAddresses => "command-export-addresses",
            Register => "command-register",
            Unregister => "command-unregister",
            Quit => "command-quit",
            Show(Pane::List) => "pane-list",
            Show(Pane::Answer) => "pane-answer",
            Show(Pane::Structure) => "pane-structure",
            Show(Pane::Source) => "pane-source",
            Show(Pane::Findings) => "pane-findings",
            Show(Pane::Route) => "pane-route",
            Show(Pane::Converter) => "pane-converter",
            Find => "command-find",
            NextMessage => "command-next-message",
            PreviousMessage => "command-previous-message",
            SetTheme(Theme::System) => "theme-system",
            SetTheme(Theme::Light) => "theme-light",
            SetTheme(Theme::Dark) => "theme-dark",
            ZoomIn => "command-zoom-in",
            ZoomOut => "command-zoom-out",
            ZoomReset => "command-zoom-reset",
            Help => "command-help",
        })
    }

    pub fn hint(self) -> Option<&'static str> {
        Some(fixed(match self {
            Paste => "tip-paste",
            CopySummary => "tip-copy-summary",
            CopyForSender => "tip-copy-for-sender",
            Export => "tip-export",
            Fix => "tip-fix",
            Redact => "tip-redact",
            Register => "tip-register",
            _ => return None,
        }))
    }

    /// The shortcut, with the names that the keys have on the language's keyboards.
    pub fn keys(self, context: &Context) -> Option<String> {
        let shortcut = self.shortcut()?;
        if context.os().is_mac() {
            return Some(context.format_shortcut(&shortcut));
        }
        let key = match shortcut.logical_key {
            Key::ArrowUp => fixed("key-up"),
            Key::ArrowDown => fixed("key-down"),
            Key::Plus => fixed("key-plus"),
            Key::Minus => fixed("key-minus"),
            other => other.name(),
        };
        let Modifiers { command, shift, .. } = shortcut.modifiers;
        let held = [command.then(|| fixed("key-control")), shift.then(|| fixed("key-shift"))];
        Some(Vec::from_iter(held.into_iter().flatten().chain([key])).join("+"))
    }

    pub fn shortcut(self) -> Option<KeyboardShortcut> {
        let (command, shifted) = (Modifiers::COMMAND, Modifiers::COMMAND | Modifiers::SHIFT);
        let (modifiers, key) = match self {
            Open => (command, Key::O),
            OpenFolder => (shifted, Key::O),
            OpenByPath => (command, Key::L),
            Paste => (command, Key::V),
            Close => (command, Key::W),
            CloseAll => (shifted, Key::W),
            CopySummary => (command, Key::T),
            CopyForSender => (shifted, Key::T),
            Export => (command, Key::E),
            ExportSelection => (shifted, Key::E),
            Quit => (command, Key::Q),
            Show(Pane::Answer) => (command, Key::Num1),
            Show(Pane::Source) => (command, Key::Num2),
            Show(Pane::Findings) => (command, Key::Num3),
            Show(Pane::Route) => (command, Key::Num4),
            Show(Pane::Converter) => (command, Key::K),
            Find => (command, Key::F),
            NextMessage => (command, Key::ArrowDown),
            PreviousMessage => (command, Key::ArrowUp),
            ZoomIn => (command, Key::Plus),
            ZoomOut => (command, Key::Minus),
            ZoomReset => (command, Key::Num0),
            Help => (Modifiers::NONE, Key::F1),
            _ => return None,
        };
        Some(KeyboardShortcut::new(modifiers, key))
    }

    /// The command whose shortcut was pressed in this frame.
    pub fn pressed(input: &mut eframe::egui::InputState) -> Option<Self> {
        // egui lets Shift pass unnoticed, so those that need it are asked first.
        let by_shift = |shift: bool| {
            Self::in_menus().filter(move |command| command.shortcut().is_some_and(|keys| keys.modifiers.shift == shift))
        };
        // Pasting arrives as an event of its own, and on many keyboards + is a shifted =.
        let pressed = by_shift(true)
            .chain(by_shift(false))
            .filter(|&command| command != Paste)
            .find(|command| command.shortcut().is_some_and(|keys| input.consume_shortcut(&keys)));
        pressed.or_else(|| input.consume_key(Modifiers::COMMAND, Key::Equals).then_some(ZoomIn))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_two_commands_share_a_shortcut() {
        let shortcuts: Vec<_> = super::Command::in_menus().filter_map(super::Command::shortcut).collect();
        assert!(shortcuts.iter().enumerate().all(|(index, keys)| !shortcuts[..index].contains(keys)));
    }
}
