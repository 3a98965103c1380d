//! Previews exports, asks for paths and saves. Quitting waits for a save.

use super::app::App;
use super::chooser::{self, Answer, Chooser};
use super::event::Event;
use super::jobs::Kind;
use super::purpose::Purpose;
use super::request::Request;
use super::state::{self, Library, ListFormat, Output, Row};
use super::views::{Dialog, ExportDialog, FileBrowser};
use crate::export::Operation;
use crate::export::rewrite::{extension_of, file_stem};
use crate::input::{Origin, Progress};
use crate::output;
use crate::report::{Content, PartId, Role};
use crate::text::catalogue::say;
use eframe::egui::{Context, ViewportCommand};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

type Advance<'a> = &'a dyn Fn(Progress) -> ControlFlow<()>;

impl App {
    /// `rows` is empty for the message on screen alone.
    pub fn export(&mut self, rows: Vec<Arc<Row>>, operation: Operation) {
        if let Some(message) = self.shown.as_ref().map(|shown| shown.document.inspection.message.clone()) {
            self.preview(ExportDialog::new(message, rows, operation));
        }
    }

    pub fn preview(&mut self, dialog: ExportDialog) {
        let (message, operation) = (dialog.message.clone(), dialog.operation.clone());
        self.jobs.replace(Kind::Preview, move || Event::Preview(Output::of(&message, &operation)));
        self.dialog = Some(Dialog::Export(Box::new(dialog)));
    }

    pub fn export_list(&mut self, format: ListFormat) {
        let Library { rows, listing, .. } = &self.library;
        let rows = if rows.len() > 1 { listing.rows.clone() } else { rows.to_vec() };
        self.choose(Purpose::SaveList { format, rows });
    }

    pub fn save_part(&mut self, id: PartId) {
        let Some(message) = self.shown.as_ref().map(|shown| shown.document.inspection.message.clone()) else { return };
        self.jobs.start(Kind::Errand, move |job| {
            let part = message.part(id);
            let is_message =
                part.parent.is_none_or(|parent| message.part(parent).role == Role::Message) && !part.is_bare;
            let is_whole = is_message || part.role == Role::Multipart;
            let extension = match part.role {
                _ if is_whole => "eml",
                Role::Html => "html",
                Role::Text | Role::Feedback => "txt",
                role => extension_of(role, part.is_global()).unwrap_or("bin"),
            };
            // A name from mail must not lead out of the folder that the user picks.
            let is_safe = |character: char| character.is_alphanumeric() || "-_. ".contains(character);
            let given = message
                .file_name(id)
                .filter(|_| !is_whole)
                .map(|name| name.replace(|character| !is_safe(character), "_"));
            let name = given.unwrap_or_else(|| format!("{}-part{}.{extension}", file_stem(&message), id.0));
            let bytes = if is_whole { message.bytes(part.span).to_vec() } else { message.content(id).into_owned() };
            job.send(Event::Request(Request::Choose(Purpose::Save { name, bytes: Arc::new(Content::Bytes(bytes)) })));
        });
    }

    fn current_folder(&self) -> Option<PathBuf> {
        self.store.settings.recent.first().and_then(|path| path.parent()).map(Path::to_owned)
    }

    pub fn browse(&mut self, purpose: Purpose) {
        self.dialog = Some(Dialog::Files(FileBrowser::new(purpose, self.current_folder())));
    }

    pub fn choose(&mut self, purpose: Purpose) {
        if self.chooser == Chooser::BuiltIn {
            return self.browse(purpose);
        }
        self.dialog = None;
        let folder = self.current_folder();
        self.jobs.start(Kind::Errand, move |job| match chooser::ask_system(&purpose, folder) {
            Answer::Paths(paths) => job.send(Event::Request(Request::Chosen(purpose, paths))),
            Answer::NoDialog => job.send(Event::NoDialog(purpose)),
            Answer::Cancelled => {}
        });
    }

    pub fn use_paths(&mut self, purpose: Purpose, paths: Vec<PathBuf>) {
        self.dialog = None;
        let (Some(path), inputs) = (paths.first().cloned(), self.library.inputs()) else { return };
        match purpose {
            Purpose::Open | Purpose::OpenFolder => {
                self.open(paths.into_iter().map(|path| Origin::Path(path.into())).collect())
            }
            Purpose::OpenTranscript => self.open_transcript(path),
            Purpose::Save { bytes, .. } => self.save(move |_| {
                let written = output::write(&path, inputs.paths(), |file| file.write_all(&bytes));
                written
                    .map(|()| say!("saved-file", path = path.display().to_string()))
                    .map_err(|error| error.to_string())
            }),
            Purpose::SaveAddresses => self.save(move |_| state::save_addresses_to_remove(&path, &inputs)),
            Purpose::SaveList { format, rows } => {
                self.save(move |advance| state::save_list(&path, format, &rows, &inputs, advance))
            }
            Purpose::ExportInto { operation, rows } => {
                self.save(move |advance| state::export_into(&path, &operation, &rows, advance))
            }
        }
    }

    pub fn save(&mut self, work: impl FnOnce(Advance) -> Result<String, String> + Send + 'static) {
        self.jobs.start(Kind::Save, |job| {
            let advance = |progress| {
                job.send(Event::Saving(progress));
                if job.is_cancelled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            };
            job.send(Event::Finished(work(&advance)));
        });
    }

    pub fn quit_when_saved(&mut self, context: &Context) {
        let is_saving = self.jobs.is_running(Kind::Save);
        if is_saving && context.input(|input| input.viewport().close_requested()) {
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            self.dialog = Some(Dialog::Quitting);
        }
        if !is_saving && self.dialog.take_if(|dialog| matches!(dialog, Dialog::Quitting)).is_some() {
            context.send_viewport_cmd(ViewportCommand::Close);
        }
    }
}
