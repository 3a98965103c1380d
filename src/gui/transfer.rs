//! What is dropped on the window or pasted into it.

use super::app::App;
use super::event::Event;
use super::jobs::Kind;
use super::request::{Request, Requests};
use crate::input::{InputError, Origin};
use crate::text::catalogue::{fixed, say};
use eframe::egui::{self, Context, Key};
use raw_window_handle::{HasWindowHandle, RawWindowHandle};
use std::path::PathBuf;

#[derive(Default)]
pub struct Transfer {
    /// winit has no drag and drop on Wayland.
    pub cannot_drop: bool,
    /// Where the drop target is our own.
    pub is_hovered: bool,
    /// Set by the Paste command, whose text arrives as an event.
    pub awaits_text: bool,
    /// Whether the V key has been heard of since it was last let go.
    has_heard_key: bool,
}

impl App {
    pub fn accept_drops(&mut self, window: &impl HasWindowHandle) {
        match window.window_handle().map(|handle| handle.as_raw()) {
            Ok(RawWindowHandle::Wayland(_)) => self.transfer.cannot_drop = true,
            #[cfg(windows)]
            Ok(RawWindowHandle::Win32(handle)) => {
                use crate::desktop::ole::{Drag, accept_drops};
                let postbox = self.jobs.postbox();
                let tell = move |drag| match drag {
                    Drag::Hovers(is_hovered) => postbox.send(Event::Hovered(is_hovered)),
                    Drag::Dropped(files) => postbox.send(Event::Taken(files)),
                };
                self.transfer.cannot_drop = accept_drops(handle.hwnd.get(), tell).is_err();
            }
            _ => {}
        }
    }

    pub fn read_drop(&mut self, context: &Context, requests: &mut Requests) {
        let dropped = context
            .input(|input| Vec::from_iter(input.raw.dropped_files.iter().map(|file| Origin::Path(file.path().into()))));
        requests.extend((!dropped.is_empty()).then_some(Request::Open(dropped)));
    }

    pub fn read_paste(&mut self, context: &Context) {
        let is_for_us = self.dialog.is_none() && !context.text_edit_focused();
        for event in context.input(|input| input.events.clone()) {
            match event {
                egui::Event::Paste(text) if std::mem::take(&mut self.transfer.awaits_text) => {
                    context.input_mut(|input| input.events.retain(|event| !matches!(event, egui::Event::Paste(_))));
                    self.open(from_text(&text));
                }
                egui::Event::Paste(text) => {
                    self.transfer.has_heard_key = true;
                    is_for_us.then(|| self.paste(Some(text)));
                }
                // Where the clipboard has files and no text, egui swallows the key, and only its release is heard.
                egui::Event::Key { key: Key::V, pressed, .. } => {
                    let was_swallowed = !std::mem::replace(&mut self.transfer.has_heard_key, pressed) && !pressed;
                    (was_swallowed && is_for_us).then(|| self.paste(None));
                }
                // Shift+Insert pastes too, and no release of V follows it.
                egui::Event::Key { key: Key::Insert, pressed: false, .. } => self.transfer.has_heard_key = false,
                _ => {}
            }
        }
    }

    /// Files come first: beside them, Outlook offers only a line of its list as text.
    pub fn paste(&mut self, text: Option<String>) {
        let event = move |files: Vec<Result<Origin, InputError>>| match text {
            _ if !files.is_empty() => Event::Taken(files),
            Some(text) => Event::Request(Request::Open(from_text(&text))),
            None => Event::Request(Request::PasteText),
        };
        // OLE serves the window's thread only. Elsewhere, another program may take its time to answer.
        #[cfg(windows)]
        let files = crate::desktop::ole::copied_files();
        self.jobs.start(Kind::Errand, move |job| {
            #[cfg(not(windows))]
            let files = copied_files();
            job.send(event(files));
        });
    }

    pub fn take(&mut self, files: Vec<Result<Origin, InputError>>) {
        if files.is_empty() {
            return self.notices.fail(say!("notice-empty-drop"));
        }
        self.open(files.iter().flatten().cloned().collect());
        files.iter().filter_map(|file| file.as_ref().err()).for_each(|error| self.notices.fail(error.to_string()));
    }
}

#[cfg(not(windows))]
fn copied_files() -> Vec<Result<Origin, InputError>> {
    // The tests must not depend on what the user has copied.
    let clipboard = (!cfg!(test)).then(arboard::Clipboard::new).and_then(Result::ok);
    let paths = clipboard.and_then(|mut clipboard| clipboard.get().file_list().ok()).unwrap_or_default();
    // The list's lines end in CRLF (RFC 2483 §5), and arboard leaves the CR.
    let trimmed = |path: PathBuf| path.to_str().map_or(path.clone(), |text| text.trim_end_matches('\r').into());
    paths.into_iter().map(|path| Ok(Origin::Path(trimmed(path).into()))).collect()
}

/// On Wayland, the text that a file manager offers is all that can be had of the files.
fn from_text(text: &str) -> Vec<Origin> {
    let path = |line: &str| {
        let bytes = line.strip_prefix("file://").map_or_else(|| line.into(), crate::text::transfer::percent_decoded);
        Some(PathBuf::from(String::from_utf8(bytes).ok()?))
            .filter(|path| cfg!(unix) && path.is_absolute() && path.exists())
    };
    let files: Option<Vec<_>> = text.trim().lines().map(|line| Some(Origin::Path(path(line)?.into()))).collect();
    files
        .filter(|files| !files.is_empty())
        .unwrap_or_else(|| vec![Origin::memory(fixed("pasted-text"), text.as_bytes())])
}
