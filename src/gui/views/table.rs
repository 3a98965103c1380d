//! The columns that the list by message and the list by address share.

use crate::explain::Outcome;
use crate::gui::state::{Column, Query};
use crate::gui::theme::{Palette, Type};
use crate::gui::widgets::MailText;
use crate::gui::widgets::icon::{self, Pointing};
use eframe::egui::{Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

const NARROW: f32 = 620.0;

pub struct Heading {
    pub column: Column,
    pub title: &'static str,
    pub width: Width,
}

#[derive(Clone, Copy)]
pub enum Width {
    /// Of what the other columns leave.
    Share(f32),
    Fixed(f32),
    /// Left out of a narrow list.
    Optional(f32),
}

pub fn cells<const N: usize>(headings: &[Heading; N], row: Rect) -> [Rect; N] {
    let width = |heading: &Heading, rest: f32| match heading.width {
        Width::Share(share) => share * rest,
        Width::Optional(_) if row.width() < NARROW => 0.0,
        Width::Fixed(points) | Width::Optional(points) => points,
    };
    let (rest, mut left) = (row.width() - headings.iter().map(|heading| width(heading, 0.0)).sum::<f32>(), row.left());
    headings.each_ref().map(|heading| {
        let cell = Rect::from_x_y_ranges(left + 6.0..=left + width(heading, rest), row.y_range());
        left = cell.right();
        cell
    })
}

pub fn headings<const N: usize>(ui: &mut Ui, headings: &[Heading; N], query: &mut Query) {
    let palette = Palette::of(ui);
    let (_, row) = ui.allocate_space(vec2(ui.available_width() - ui.spacing().scroll.allocated_width(), 20.0));
    for (&Heading { column, title, .. }, cell) in
        headings.iter().zip(cells(headings, row)).filter(|(_, cell)| cell.is_positive())
    {
        let response = ui.interact(cell, ui.scope_id().with(title), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Sort by {title}")));
        let colour = if response.hovered() || response.has_focus() { palette.accent.ink } else { palette.muted };
        let end = MailText::new(title, Type::Small).colour(colour).paint(ui, cell);
        if response.clicked() {
            (query.is_descending, query.sort) = (query.sort == Some(column) && !query.is_descending, Some(column));
        }
        if query.sort == Some(column) {
            icon::arrow(
                ui,
                pos2(end + 8.0, cell.center().y),
                if query.is_descending { Pointing::Down } else { Pointing::Up },
            );
        }
    }
    ui.painter().hline(row.x_range(), row.bottom() + 1.0, (1.0, palette.border));
}

pub fn outcome(ui: &Ui, cell: Rect, outcome: Outcome) {
    icon::outcome(ui, pos2(cell.left() + 7.0, cell.center().y), 13.0, outcome);
    MailText::new(outcome.label(), Type::Small)
        .colour(Palette::of(ui).outcome(outcome).ink)
        .paint(ui, cell.with_min_x(cell.left() + 18.0));
}

/// In the user's time zone.
pub fn local_time(seconds: Option<i64>, format: &str) -> String {
    let time = seconds.and_then(|seconds| chrono::DateTime::from_timestamp(seconds, 0));
    time.map(|time| time.with_timezone(&chrono::Local).format(format).to_string()).unwrap_or_default()
}
