//! The one list of commands that feeds the menus, the toolbar and the shortcuts.

use super::settings::Theme;
use eframe::egui::{Key, KeyboardShortcut, Modifiers};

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
    pub title: &'static str,
    /// A line is drawn between groups.
    pub groups: &'static [&'static [Command]],
}

pub const MENUS: &[Menu] = &[
    Menu {
        title: "File",
        groups: &[
            &[Open, OpenFolder, OpenByPath, Paste],
            &[CopySummary, CopyForSender],
            &[Export, Fix, Redact],
            &[ExportSelection, ExportCsv, ExportJson, ExportAddresses],
            &[Register, Unregister],
            &[Close, CloseAll, Quit],
        ],
    },
    Menu {
        title: "View",
        groups: &[
            &[Show(Pane::Answer), Show(Pane::Source), Show(Pane::Findings), Show(Pane::Route), Show(Pane::Converter)],
            &[Find, NextMessage, PreviousMessage],
            &[SetTheme(Theme::System), SetTheme(Theme::Light), SetTheme(Theme::Dark)],
            &[ZoomIn, ZoomOut, ZoomReset],
        ],
    },
    Menu { title: "Help", groups: &[&[Help]] },
];

pub const TOOLBAR: &[Command] = &[Open, Paste, CopySummary, CopyForSender, Export, Fix, Redact, Show(Pane::Converter)];

impl Command {
    pub fn in_menus() -> impl Iterator<Item = Self> {
        MENUS.iter().flat_map(|menu| menu.groups).flat_map(|group| group.iter().copied())
    }

    pub fn label(self) -> &'static str {
        match self {
            Open => "Open…",
            OpenFolder => "Open folder…",
            OpenByPath => "Open by path…",
            Paste => "Paste",
            ClearRecent => "Clear recent files",
            Close => "Close message",
            CloseAll => "Close all",
            CopySummary => "Copy summary",
            CopyForSender => "Copy for the sender",
            Export => "Export 7-bit…",
            Fix => "Fix…",
            Redact => "Copy for sharing…",
            ExportSelection => "Export selection as 7-bit…",
            ExportCsv => "Export list as CSV…",
            ExportJson => "Export list as JSON…",
            ExportAddresses => "Export addresses to remove…",
            Register => "Open reports with Bouncelens",
            Unregister => "Remove file associations",
            Quit => "Quit",
            Show(Pane::List) => "Messages",
            Show(Pane::Answer) => "Answer",
            Show(Pane::Structure) => "Structure",
            Show(Pane::Source) => "Source",
            Show(Pane::Findings) => "Findings",
            Show(Pane::Route) => "Route",
            Show(Pane::Converter) => "Address converter",
            Find => "Find in source",
            NextMessage => "Next message",
            PreviousMessage => "Previous message",
            SetTheme(Theme::System) => "Theme of the system",
            SetTheme(Theme::Light) => "Light theme",
            SetTheme(Theme::Dark) => "Dark theme",
            ZoomIn => "Zoom in",
            ZoomOut => "Zoom out",
            ZoomReset => "Actual size",
            Help => "About and shortcuts",
        }
    }

    pub fn hint(self) -> Option<&'static str> {
        Some(match self {
            Paste => "Open the text of a bounce, or the messages or files that you have copied",
            CopySummary => "Copy the answer and its evidence, ready for a ticket",
            CopyForSender => "Copy the answer in words for the person who sent the mail",
            Export => "Save a copy that old mail systems can read, or turn one back into UTF-8",
            Fix => "Save a copy with every certain fix applied",
            Redact => "Make a copy without addresses, names or content, for a bug report",
            Register => "Make a double-click open .u8dsn, .u8mdn and .u8hdr files, and join “Open with” for mail files",
            _ => return None,
        })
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
