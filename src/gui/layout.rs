//! Where each view goes. A large window shows them side by side; a small or much zoomed one, one at a time.

use super::app::App;
use super::command::{Command, Pane};
use super::request::{Request, Requests};
use super::theme::Palette;
use super::views::{self, banner, progress, route, welcome, window_frame};
use super::widgets::controls;
use crate::check::Severity;
use crate::text::catalogue::forms::number;
use crate::text::catalogue::{fixed, say};
use eframe::egui::{CentralPanel, Frame, Margin, Panel, Ui};

/// The window is cleared to the surface colour. Painting that again would double the work of a software renderer.
fn padded(margin: i8) -> Frame {
    Frame::new().inner_margin(Margin::same(margin))
}

/// For screen readers.
fn name_pane(ui: &Ui, name: &str) {
    ui.ctx().accesskit_node_builder(ui.unique_id(), |node| {
        node.set_role(eframe::egui::Role::Pane);
        node.set_label(name);
    });
}

impl App {
    pub fn lay_out(&mut self, ui: &mut Ui, requests: &mut Requests) {
        if self.draws_frame {
            window_frame::show(ui, &self.title, requests);
        }
        let size = ui.available_size();
        self.is_compact = size.x < 820.0 || size.y < 520.0;
        Panel::top("menus").frame(padded(6)).show(ui, |ui| {
            name_pane(ui, fixed("frame-top-bar"));
            views::top_bar(ui, self, requests)
        });
        self.notices.show(ui, requests);
        self.progress(ui, requests);
        if self.is_compact {
            self.one_at_a_time(ui, requests)
        } else {
            self.side_by_side(ui, requests)
        }
        views::dialog(ui.ctx(), self.dialog.as_mut(), requests);
        views::drop_target(ui, self.transfer.is_hovered);
    }

    fn progress(&self, ui: &mut Ui, requests: &mut Requests) {
        if let Some(saving) = self.saving {
            let text = say!("progress-saving", done = saving.done, count = saving.total);
            requests.extend(progress::show(ui, "saving", saving, text).then_some(Request::CancelSaving));
        }
        // Reloading one message is over before a bar could be read.
        if let Some(load) = self.loads.running.iter().find(|load| !load.is_reload || load.rows > 1) {
            let text = say!("progress-reading", count = load.rows);
            requests.extend(progress::show(ui, "reading", load.progress, text).then_some(Request::CancelLoading));
        }
    }

    fn side_by_side(&mut self, ui: &mut Ui, requests: &mut Requests) {
        let (palette, size) = (Palette::of(ui), ui.available_size());
        let plain = padded(6);
        if self.converter.is_open {
            Panel::right("converter")
                .frame(padded(0))
                .default_size(340.0)
                .size_range(280.0..=size.x * 0.4)
                .show(ui, |ui| self.pane(ui, Pane::Converter, requests));
        }
        if self.library.rows.len() > 1 {
            let (rows, has_drawer) = (self.library.rows.len().min(12), self.drawer.is_some());
            let is_by_address = self.library.query.is_by_address;
            let (above_rows, share) = if is_by_address { (164.0, 0.56) } else { (74.0, 0.42) };
            let wanted = (above_rows + 24.0 * rows as f32).min(size.y * if has_drawer { share - 0.2 } else { share });
            // A panel keeps its size under its id, so the id changes when the fitting size does.
            Panel::top(("list", rows, has_drawer, is_by_address))
                .frame(plain)
                .resizable(true)
                .default_size(wanted)
                .size_range(100.0..=size.y * 0.7)
                .show(ui, |ui| self.pane(ui, Pane::List, requests));
        }
        if let Some(shown) = &self.shown {
            banner::show(ui, &shown.document.verdict, self.library.rows.len() > 1);
            let room = ui.available_size();
            match self.drawer {
                Some(pane) => Panel::bottom("drawer")
                    .frame(plain)
                    .resizable(true)
                    .default_size(room.y * 0.42)
                    .size_range(100.0..=(room.y - 70.0).max(100.0))
                    .show(ui, |ui| {
                        self.tabs(ui, &Pane::IN_DRAWER, requests);
                        self.pane(ui, pane, requests);
                    }),
                None => {
                    Panel::bottom("folded drawer").frame(plain).show(ui, |ui| self.tabs(ui, &Pane::IN_DRAWER, requests))
                }
            };
            Panel::left("structure")
                .frame(plain)
                .default_size(size.x * 0.3)
                .size_range(150.0..=room.x * 0.42)
                .show(ui, |ui| self.pane(ui, Pane::Structure, requests));
        }
        CentralPanel::default()
            .frame(padded(0).fill(palette.backdrop))
            .show(ui, |ui| self.pane(ui, Pane::Answer, requests));
    }

    fn one_at_a_time(&mut self, ui: &mut Ui, requests: &mut Requests) {
        let palette = Palette::of(ui);
        if !self.is_enabled(Command::Show(self.front)) {
            self.front = Pane::Answer;
        }
        if self.shown.is_some() {
            let panes = [Pane::List, Pane::Answer, Pane::Structure, Pane::Source, Pane::Findings, Pane::Route];
            Panel::bottom("tabs").frame(padded(3)).show(ui, |ui| self.tabs(ui, &panes, requests));
        }
        if let Some(shown) = self.shown.as_ref().filter(|_| self.front == Pane::Answer) {
            banner::show(ui, &shown.document.verdict, true);
        }
        let frame = if self.front == Pane::Answer { padded(0).fill(palette.backdrop) } else { padded(6) };
        CentralPanel::default().frame(frame).show(ui, |ui| self.pane(ui, self.front, requests));
    }

    fn tabs(&self, ui: &mut Ui, panes: &[Pane], requests: &mut Requests) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for command in panes.iter().map(|&pane| Command::Show(pane)).filter(|&command| self.is_enabled(command)) {
                let faults =
                    self.shown.as_ref().filter(|_| command == Command::Show(Pane::Findings)).map_or(0, |shown| {
                        shown.document.inspection.findings.len() - shown.document.inspection.count(Severity::Note)
                    });
                let label = if faults > 0 {
                    format!("{} ({})", command.label(), number(faults))
                } else {
                    command.label().to_owned()
                };
                if controls::tab(ui, &label, self.is_checked(command)).clicked() {
                    requests.push(Request::Run(command));
                }
            }
        });
    }

    fn pane(&mut self, ui: &mut Ui, pane: Pane, requests: &mut Requests) {
        let (views, library) = (&mut self.views, &self.library);
        ui.take_available_space();
        name_pane(ui, Command::Show(pane).label());
        match (pane, &self.shown) {
            (Pane::Converter, _) => self.converter.show(ui, requests),
            (Pane::List, shown) => {
                views.list.show(ui, library, self.awaited_row.or(shown.as_ref().map(|shown| shown.row)), requests)
            }
            (_, None) if self.loads.is_idle() => {
                welcome::show(ui, &self.store.settings.recent, !self.transfer.cannot_drop, requests)
            }
            (_, None) => {}
            (Pane::Answer, Some(shown)) => views.detail.show(ui, shown, library.fates.as_ref(), requests),
            (Pane::Structure, Some(shown)) => views.tree.show(ui, shown, requests),
            (Pane::Source, Some(shown)) => views.source.show(ui, shown, requests),
            (Pane::Findings, Some(shown)) => views.findings.show(ui, shown, &self.options, &mut views.source, requests),
            (Pane::Route, Some(shown)) => route::show(ui, &shown.document.route, requests),
        }
    }
}
