//! Carries out commands and the requests of views.

use super::app::App;
use super::command::{Command, Pane};
use super::event::Event;
use super::jobs::Kind;
use super::purpose::Purpose;
use super::request::Request;
use super::settings::{Theme, ZOOM_RANGE};
use super::state::{Document, ListFormat, NodeId, Row};
use super::views::{Dialog, ExportDialog, language_menus};
use crate::check::Options;
use crate::check::transcript::Transcript;
use crate::desktop;
use crate::export::Operation;
use crate::export::rewrite::{Direction, Returned};
use crate::export::summary::Summary;
use crate::inspection::Inspection;
use crate::text::catalogue::{Language, forms, say};
use eframe::egui::{Context, ThemePreference, ViewportCommand};
use std::sync::Arc;

const SEVEN_BIT: Operation = Operation::Rewrite(Direction::Legacy(Returned::Encoded));

impl App {
    pub fn is_enabled(&self, command: Command) -> bool {
        use Command::*;
        match command {
            Show(Pane::Converter) => true,
            ExportCsv | ExportJson | ExportAddresses => !self.library.rows.is_empty(),
            ExportSelection | NextMessage | PreviousMessage | Show(Pane::List) => {
                self.library.rows.len() > 1 && self.shown.is_some()
            }
            Close | CloseAll | CopySummary | CopyForSender | Export | Fix | Redact | Show(_) | Find => {
                self.shown.is_some()
            }
            ClearRecent => !self.store.settings.recent.is_empty(),
            _ => true,
        }
    }

    pub fn is_checked(&self, command: Command) -> bool {
        match command {
            Command::SetTheme(theme) => self.store.settings.theme == theme,
            Command::Show(pane) if self.is_compact => self.front == pane,
            Command::Show(Pane::Converter) => self.converter.is_open,
            Command::Show(pane) => self.drawer == Some(pane),
            _ => false,
        }
    }

    pub fn carry_out(&mut self, request: Request, context: &Context) {
        match request {
            Request::Run(command) if self.is_enabled(command) => self.run(command, context),
            Request::Run(_) => {}
            Request::Window(command) => {
                // The desktop takes the drag over, and we never hear of its end.
                context.stop_dragging();
                context.send_viewport_cmd(command);
            }
            Request::Open(origins) => self.open(origins),
            Request::PasteText => {
                self.transfer.awaits_text = true;
                context.send_viewport_cmd(ViewportCommand::RequestPaste);
            }
            Request::ChooseLanguage(choice) => self.choose_language(choice, context),
            Request::CopyForSender(language) => {
                self.store.settings.sender_language = Some(language.tag().to_owned());
                self.copy_for_sender(language, context);
            }
            Request::ShowRow(row) => self.show_row(row),
            Request::SelectRows(rows) => self.library.selection = rows,
            Request::Filter(query) => (self.library.query, self.library.is_stale) = (query, true),
            Request::CancelLoading => self.cancel_loads(),
            Request::CancelSaving => self.jobs.cancel_all(Kind::Save),
            Request::DismissErrors => self.notices.clear(),
            Request::SelectSpan(span) => self.shown.iter_mut().for_each(|shown| shown.select_span(span)),
            Request::Toggle(id) => self.shown.iter_mut().for_each(|shown| shown.set_open(id, !shown.is_open(id))),
            Request::Assume(options) => self.assume(options),
            Request::AskForTranscript => self.dialog = Some(Dialog::Transcript(Default::default())),
            Request::UseTranscript(transcript) => {
                self.dialog = None;
                self.assume(Options { transcript: Some(transcript), ..self.options.clone() });
            }
            Request::Preview(operation) => {
                if let Some(Dialog::Export(earlier)) = self.dialog.take() {
                    self.preview(ExportDialog::new(earlier.message, earlier.rows, operation));
                }
            }
            Request::CloseDialog => self.dialog = None,
            Request::Select(id) => {
                self.shown.iter_mut().for_each(|shown| shown.select(id));
                self.drawer = self.drawer.or((id != NodeId::ROOT).then_some(Pane::Source));
            }
            Request::Reveal(span) => {
                self.shown.iter_mut().for_each(|shown| shown.reveal(span));
                (self.drawer, self.front) = (Some(Pane::Source), Pane::Source);
            }
            Request::Convert(address) => {
                self.converter.open_with(Some(address));
                self.front = Pane::Converter;
            }
            Request::SavePart(id) => self.save_part(id),
            Request::Choose(purpose) => self.choose(purpose),
            Request::Chosen(purpose, paths) => self.use_paths(purpose, paths),
        }
    }

    fn run(&mut self, command: Command, context: &Context) {
        let settings = &mut self.store.settings;
        let zoomed =
            |by: f32| (((settings.zoom + by) * 10.0).round() / 10.0).clamp(*ZOOM_RANGE.start(), *ZOOM_RANGE.end());
        match command {
            Command::Open => self.choose(Purpose::Open),
            Command::OpenFolder => self.choose(Purpose::OpenFolder),
            Command::OpenByPath => self.browse(Purpose::Open),
            Command::Paste => self.paste(None),
            Command::Close => self.close_selected(),
            Command::ClearRecent => settings.recent.clear(),
            Command::CloseAll => self.close_all(),
            Command::CopySummary => self.copy(context, say!("copied-for-ticket"), Summary::for_ticket),
            Command::CopyForSender => self.copy_for_sender(self.languages_for_sender()[0], context),
            Command::Export => self.export(Vec::new(), SEVEN_BIT),
            Command::Fix => self.export(Vec::new(), Operation::Fix(self.options.clone())),
            Command::Redact => self.export(Vec::new(), Operation::Redact { kept_headers: Vec::new() }),
            Command::ExportSelection => self.export(self.library.selected_rows(), SEVEN_BIT),
            Command::ExportCsv => self.export_list(ListFormat::Csv),
            Command::ExportJson => self.export_list(ListFormat::Json),
            Command::ExportAddresses => self.choose(Purpose::SaveAddresses),
            Command::Register => self.save(|_| desktop::register().map_err(|error| error.to_string())),
            Command::Unregister => self.save(|_| desktop::unregister().map_err(|error| error.to_string())),
            Command::Quit => context.send_viewport_cmd(ViewportCommand::Close),
            Command::Show(pane) => self.show_pane(pane),
            Command::Find => {
                (self.drawer, self.front) = (Some(Pane::Source), Pane::Source);
                self.views.source.focus_search();
            }
            Command::NextMessage => self.step_through_list(1),
            Command::PreviousMessage => self.step_through_list(-1),
            Command::SetTheme(theme) => settings.theme = theme,
            Command::ZoomIn => settings.zoom = zoomed(0.1),
            Command::ZoomOut => settings.zoom = zoomed(-0.1),
            Command::ZoomReset => settings.zoom = 1.0,
            Command::Help => self.dialog = Some(Dialog::Help),
        }
        self.apply_settings(context);
    }

    pub fn apply_settings(&self, context: &Context) {
        context.set_zoom_factor(self.store.settings.zoom);
        context.set_theme(match self.store.settings.theme {
            Theme::System => ThemePreference::System,
            Theme::Light => ThemePreference::Light,
            Theme::Dark => ThemePreference::Dark,
        });
    }

    fn close_all(&mut self) {
        self.jobs.discard((self.shown.take(), std::mem::take(&mut self.library)));
        self.stop_loads();
        [Kind::Document, Kind::Listing, Kind::Fates].into_iter().for_each(|kind| self.jobs.cancel_all(kind));
        self.notices.clear();
        (self.awaited_row, self.front) = (None, Pane::Answer);
    }

    /// The message on screen, and any others that are selected with it. The next one takes its place.
    fn close_selected(&mut self) {
        let mut closed = std::mem::take(&mut self.library.selection);
        closed.extend(self.shown.as_ref().map(|shown| shown.row));
        let Some(next) = self.library.successor(&closed) else { return self.close_all() };
        self.library.rows.remove(|row| closed.contains(&row.id));
        (self.library.selection, self.library.is_stale) = ([next.id].into(), true);
        self.show_row(next);
    }

    fn show_pane(&mut self, pane: Pane) {
        let was_shown = self.is_checked(Command::Show(pane));
        self.front = if was_shown && pane == Pane::Converter { Pane::Answer } else { pane };
        match pane {
            Pane::Converter if was_shown => self.converter.is_open = false,
            Pane::Converter => self.converter.open_with(None),
            Pane::Answer if !self.is_compact || was_shown => {
                self.shown.iter_mut().for_each(|shown| shown.select(NodeId::ROOT))
            }
            Pane::Source | Pane::Findings | Pane::Route => self.drawer = (!was_shown).then_some(pane),
            _ => {}
        }
    }

    fn show_row(&mut self, row: Arc<Row>) {
        self.awaited_row = Some(row.id);
        let options = self.options.clone();
        self.jobs.replace(Kind::Document, move || Event::Document {
            row: row.id,
            result: row.inspect().map(|inspection| Box::new(Document::new(inspection.checked(&options)))),
        });
    }

    /// The list's counts stay those of the plain checks.
    fn assume(&mut self, options: Options) {
        self.options = options;
        let shown = self.shown.as_ref().and_then(|shown| self.library.rows.iter().find(|row| row.id == shown.row));
        shown.cloned().into_iter().for_each(|row| self.show_row(row));
    }

    pub fn open_transcript(&mut self, path: std::path::PathBuf) {
        self.library.opened.push(crate::input::Origin::Path(path.as_path().into()));
        self.jobs.start(Kind::Errand, move |job| {
            job.send(match std::fs::File::open(&path).map_err(Into::into).and_then(Transcript::read) {
                Ok(transcript) => Event::Request(Request::UseTranscript(transcript.into())),
                Err(error) => Event::Finished(Err(forms::labelled(&path.display().to_string(), &error.to_string()))),
            });
        });
    }

    fn step_through_list(&mut self, by: isize) {
        let current = self.awaited_row.or(self.shown.as_ref().map(|shown| shown.row));
        let listing = &self.library.listing;
        let next = current.and_then(|id| listing.place_of(id)).map_or(Some(0), |index| index.checked_add_signed(by));
        if let Some(row) = next.and_then(|index| listing.rows.get(index)).cloned() {
            self.library.selection = [row.id].into();
            self.show_row(row);
        }
    }

    fn copy_for_sender(&mut self, language: Language, context: &Context) {
        let done = say!("copied-for-sender", language = language_menus::name(context, language));
        self.copy(context, done, move |inspection| language.speak(|| Summary::for_sender(inspection)));
    }

    fn copy(&mut self, context: &Context, done: String, summarise: impl Fn(&Inspection) -> Summary + Send + 'static) {
        let Some(document) = self.shown.as_ref().map(|shown| shown.document.clone()) else { return };
        let context = context.clone();
        self.jobs.start(Kind::Errand, move |job| {
            context.copy_text(summarise(&document.inspection).text());
            job.send(Event::Finished(Ok(done)));
        });
    }
}
