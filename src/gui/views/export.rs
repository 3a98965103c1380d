//! The export dialog: choose a form, see every change and the result, then save.

use super::source_rows::SourceRows;
use crate::export::rewrite::{Change, Direction, Effect, Returned};
use crate::gui::purpose::Purpose;
use crate::gui::request::{Request, Requests};
use crate::gui::state::{Preview, Row};
use crate::gui::theme::{Palette, Type};
use crate::gui::widgets::{MailText, controls};
use crate::report::Message;
use crate::text::words::{count, number};
use eframe::egui::{Frame, Margin, Panel, ScrollArea, Ui};
use std::sync::Arc;

const CHOICES: [(Direction, &str, &str); 3] = [
    (
        Direction::Legacy(Returned::Encoded),
        "Legacy",
        "Classic report parts with escaped addresses, which any mail program can read.",
    ),
    (Direction::Lossless, "Lossless", "Keeps the international parts as they are and encodes them for a 7-bit path."),
    (Direction::Up, "Back to UTF-8", "Turns a 7-bit report back into native UTF-8."),
];

pub struct ExportDialog {
    pub message: Arc<Message>,
    /// The selection in the list; empty where one message is exported.
    rows: Vec<Arc<Row>>,
    pub direction: Direction,
    /// None while it is being made.
    pub preview: Option<Preview>,
    cursor: Option<usize>,
    /// In a narrow dialog, the result takes the place of the changes.
    shows_result: bool,
}

impl ExportDialog {
    pub fn new(message: Arc<Message>, rows: Vec<Arc<Row>>, direction: Direction) -> Self {
        Self { message, rows, direction, preview: None, cursor: None, shows_result: false }
    }

    fn choices(&self, ui: &mut Ui, requests: &mut Requests) {
        let is_chosen = |choice: &Direction| std::mem::discriminant(choice) == std::mem::discriminant(&self.direction);
        ui.horizontal_wrapped(|ui| {
            controls::text(ui, "Export", Type::Heading);
            for (choice, name, _) in if self.rows.is_empty() { &CHOICES[..] } else { &CHOICES[..2] } {
                requests.extend(ui.radio(is_chosen(choice), *name).clicked().then_some(Request::Preview(*choice)));
            }
        });
        for (.., about) in CHOICES.iter().filter(|(choice, ..)| is_chosen(choice)) {
            controls::text(ui, *about, Type::Small);
        }
        if let Direction::Legacy(returned) = self.direction {
            let mut is_downgraded = returned == Returned::Downgraded;
            if ui
                .checkbox(&mut is_downgraded, "Downgrade the returned message too, so that old programs open it")
                .changed()
            {
                let returned = if is_downgraded { Returned::Downgraded } else { Returned::Encoded };
                requests.push(Request::Preview(Direction::Legacy(returned)));
            }
        }
    }

    /// True if it is cancelled.
    pub fn show(&mut self, ui: &mut Ui, requests: &mut Requests) -> bool {
        self.choices(ui, requests);
        let mut is_cancelled = false;
        Panel::bottom("export buttons").frame(Frame::new().inner_margin(Margin { top: 8, ..Margin::ZERO })).show(
            ui,
            |ui| {
                let buttons = |ui: &mut Ui| {
                    if let Some((label, purpose)) = self.saving() {
                        requests.extend(controls::primary(ui, &label).clicked().then(|| Request::Choose(purpose())));
                    }
                    is_cancelled = ui.button("Cancel").clicked();
                };
                let note = if self.rows.len() > 1 {
                    "The preview is of the message on screen. The originals are never changed."
                } else {
                    "The original is never changed."
                };
                controls::split_row(ui, buttons, |ui| drop(controls::text(ui, note, Type::Small)));
            },
        );
        match &self.preview {
            None => drop(controls::text(ui, "Working…", Type::Body)),
            Some(Err(error)) => drop(
                MailText::new(&format!("This cannot be done: {error}."), Type::Body)
                    .colour(Palette::of(ui).danger.ink)
                    .show(ui),
            ),
            Some(Ok(output)) => {
                let width = ui.available_width();
                let mut result = |ui: &mut Ui| {
                    self.cursor = SourceRows { cursor: self.cursor, ..SourceRows::plain("Preview lines", &output.text) }
                        .show(ui)
                        .or(self.cursor)
                };
                if width > 600.0 {
                    Panel::right("export preview")
                        .frame(Frame::new().inner_margin(6))
                        .resizable(false)
                        .exact_size(width * 0.56)
                        .show(ui, |ui| {
                            controls::text(ui, "Result", Type::Strong);
                            result(ui);
                        });
                } else {
                    ui.checkbox(&mut self.shows_result, "Show the result");
                }
                if width <= 600.0 && self.shows_result {
                    result(ui)
                } else {
                    changes(ui, &output.changes, output.lossy)
                }
            }
        }
        is_cancelled
    }

    fn saving(&self) -> Option<(String, impl FnOnce() -> Purpose)> {
        let output = self.preview.as_ref()?.as_ref().ok()?;
        let label = if self.rows.is_empty() {
            "Save…".to_owned()
        } else {
            format!("Save {}…", count(self.rows.len(), "message"))
        };
        Some((label, move || match self.rows.as_slice() {
            [] => Purpose::Save { name: output.file_name.clone(), bytes: output.text.bytes.clone() },
            rows => Purpose::DowngradeInto { direction: self.direction, rows: rows.to_vec() },
        }))
    }
}

fn changes(ui: &mut Ui, changes: &[Change], lossy: usize) {
    const MOST: usize = 150;
    let palette = Palette::of(ui);
    ui.add_space(6.0);
    let heading = match (changes.len(), lossy) {
        (0, _) => "Nothing needs to change".to_owned(),
        (all, 0) => format!("{}; nothing is lost", count(all, "change")),
        (all, _) => format!("{}; {} with a loss", count(all, "change"), number(lossy)),
    };
    controls::text(ui, heading, Type::Strong);
    ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        let having = |is_lossy: bool| changes.iter().filter(move |change| (change.effect != Effect::Kept) == is_lossy);
        for change in having(true).take(lossy).chain(having(false)).take(MOST) {
            let line = |ui: &mut Ui| {
                drop(MailText::new(&format!("Line {}: {}", change.line, change.text), Type::Small).show(ui))
            };
            match change.effect {
                Effect::Kept => line(ui),
                effect => controls::callout(ui, palette.warning, |ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    MailText::new(
                        if effect == Effect::Loses { "Loses something" } else { "Breaks a signature" },
                        Type::Small,
                    )
                    .colour(palette.warning.ink)
                    .show(ui);
                    line(ui);
                }),
            }
        }
        if changes.len() > MOST {
            controls::text(
                ui,
                format!("And {} more. The downgrade command lists them all.", number(changes.len() - MOST)),
                Type::Small,
            );
        }
    });
}
