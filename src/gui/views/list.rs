//! The message list, with its search, filters and charts.

use super::{Seen, chart};
use crate::check::Severity;
use crate::explain::{Cause, Outcome, Reason};
use crate::gui::command::Command;
use crate::gui::request::{Request, Requests};
use crate::gui::state::{Column, Library, Query, Row};
use crate::gui::theme::{Palette, Type};
use crate::gui::widgets::icon::{self, Pointing};
use crate::gui::widgets::{MailText, RowList, RowSlot, controls};
use crate::text::words::{count, number};
use eframe::egui::{
    Button, ComboBox, Frame, Key, Margin, Modifiers, Panel, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2,
};

struct Heading {
    column: Column,
    title: &'static str,
    width: Width,
}

#[derive(Clone, Copy)]
enum Width {
    /// Of what the other columns leave.
    Share(f32),
    Fixed(f32),
    /// Left out of a narrow list.
    Optional(f32),
}

const HEADINGS: [Heading; 6] = [
    Heading { column: Column::Date, title: "Date", width: Width::Optional(122.0) },
    Heading { column: Column::Recipient, title: "Recipient", width: Width::Share(0.48) },
    Heading { column: Column::Outcome, title: "Outcome", width: Width::Fixed(104.0) },
    Heading { column: Column::Reason, title: "Reason", width: Width::Share(0.52) },
    Heading { column: Column::Status, title: "Status", width: Width::Optional(64.0) },
    Heading { column: Column::Findings, title: "Findings", width: Width::Optional(72.0) },
];

fn cells(row: Rect) -> [Rect; 6] {
    let width = |heading: &Heading, rest: f32| match heading.width {
        Width::Share(share) => share * rest,
        Width::Optional(_) if row.width() < 620.0 => 0.0,
        Width::Fixed(points) | Width::Optional(points) => points,
    };
    let (rest, mut left) = (row.width() - HEADINGS.iter().map(|heading| width(heading, 0.0)).sum::<f32>(), row.left());
    HEADINGS.map(|heading| {
        let cell = Rect::from_x_y_ranges(left + 6.0..=left + width(&heading, rest), row.y_range());
        left = cell.right();
        cell
    })
}

#[derive(Default)]
pub struct List {
    seen: Seen,
    /// Where the current row was last found.
    cursor: Option<usize>,
    /// In a narrow list, the charts take the place of the rows.
    shows_charts: bool,
}

impl List {
    /// `current` is the id of the row that is shown, or about to be.
    pub fn show(&mut self, ui: &mut Ui, library: &Library, current: Option<u64>, requests: &mut Requests) {
        let mut query = library.query.clone();
        let width = ui.available_width();
        let (has_charts, is_wide) = (!library.listing.reasons.is_empty(), width > 1020.0);
        if has_charts && is_wide {
            let frame = Frame::new().inner_margin(Margin { left: 10, top: 2, ..Margin::ZERO });
            Panel::right("charts")
                .frame(frame)
                .resizable(false)
                .exact_size((width * 0.34).min(520.0))
                .show(ui, |ui| chart::show(ui, &library.listing, &mut query));
        }
        ui.horizontal_wrapped(|ui| {
            if has_charts && !is_wide {
                self.shows_charts ^= ui.add(Button::new("Charts").selected(self.shows_charts)).clicked();
            }
            filters(ui, library, &mut query, requests);
        });
        if has_charts && !is_wide && self.shows_charts {
            chart::show(ui, &library.listing, &mut query);
        } else {
            headings(ui, &mut query);
            self.rows(ui, library, current, requests);
        }
        requests.extend((query != library.query).then_some(Request::Filter(query)));
    }

    fn rows(&mut self, ui: &mut Ui, library: &Library, current: Option<u64>, requests: &mut Requests) {
        let Library { listing, query, selection, .. } = library;
        let rows = &listing.rows;
        if self.cursor.and_then(|index| rows.get(index)).map(|row| row.id) != current {
            self.cursor = rows.iter().position(|row| Some(row.id) == current);
        }
        let scroll_to = self.cursor.filter(|_| current.is_some_and(|id| self.seen.is_new(id)));
        let list = RowList::new("Message list", rows.len(), 24.0).cursor(self.cursor).scroll_to(scroll_to);
        let output = list
            .show(ui, |ui, slot| row(ui, &slot, &rows[slot.index], query, selection.contains(&rows[slot.index].id)));
        if output.has_focus && ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::A)) {
            requests.push(Request::SelectRows(rows.iter().map(|row| row.id).collect()));
        }
        let Some(index) = output.chosen else { return };
        let (id, modifiers) = (rows[index].id, ui.input(|input| input.modifiers));
        let mut selection = if modifiers.command || modifiers.shift { selection.clone() } else { Default::default() };
        if modifiers.command && selection.remove(&id) {
            return requests.push(Request::SelectRows(selection));
        }
        let anchor = self.cursor.filter(|_| modifiers.shift).unwrap_or(index);
        selection.extend(rows[anchor.min(index)..=anchor.max(index)].iter().map(|row| row.id));
        requests.extend([Request::SelectRows(selection), Request::ShowRow(rows[index].clone())]);
    }
}

fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    any: &str,
    chosen: &mut Option<T>,
    options: &[T],
    label: fn(T) -> &'static str,
) {
    let shown =
        ComboBox::from_id_salt(any).selected_text(chosen.map_or(any, |chosen| label(chosen))).show_ui(ui, |ui| {
            ui.selectable_value(chosen, None, any);
            options.iter().for_each(|&option| drop(ui.selectable_value(chosen, Some(option), label(option))));
        });
    ui.ctx().accesskit_node_builder(shown.response.id, |node| node.set_label(format!("Filter: {any}")));
}

fn filters(ui: &mut Ui, library: &Library, query: &mut Query, requests: &mut Requests) {
    let Library { listing, rows, selection, .. } = library;
    controls::text_field(ui, &mut query.search, "Search messages", 140.0);
    choice(ui, "Any outcome", &mut query.outcome, &listing.outcomes, Outcome::label);
    choice(ui, "Any cause", &mut query.cause, &listing.causes, Cause::label);
    choice(ui, "Any reason", &mut query.reason, &listing.reasons, Reason::title);
    ui.menu_button("Export list", |ui| {
        for command in [Command::ExportCsv, Command::ExportJson, Command::ExportSelection] {
            requests.extend(ui.button(command.label()).clicked().then_some(Request::Run(command)));
        }
    });
    let listed = if query.is_filtering() { format!("{} of ", number(listing.rows.len())) } else { String::new() };
    let selected = if selection.len() > 1 { format!(", {} selected", number(selection.len())) } else { String::new() };
    controls::text(ui, format!("{listed}{}{selected}", count(rows.len(), "message")), Type::Small);
    if query.is_filtering() && controls::action(ui, "Show all", "Show all messages").clicked() {
        *query = Query { sort: query.sort, is_descending: query.is_descending, ..Query::default() };
    }
}

fn headings(ui: &mut Ui, query: &mut Query) {
    let palette = Palette::of(ui);
    let (_, row) = ui.allocate_space(vec2(ui.available_width() - ui.spacing().scroll.allocated_width(), 20.0));
    for (Heading { column, title, .. }, cell) in
        HEADINGS.into_iter().zip(cells(row)).filter(|(_, cell)| cell.is_positive())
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

fn row(ui: &Ui, slot: &RowSlot, row: &Row, query: &Query, is_selected: bool) {
    let (palette, digest, lead, outcome) = (Palette::of(ui), &row.digest, query.lead(row), query.outcome_of(row));
    let time = digest.time.and_then(|seconds| chrono::DateTime::from_timestamp(seconds, 0));
    let date = match time {
        Some(time) if digest.has_zone => time.with_timezone(&chrono::Local).format("%Y-%m-%d %H:%M").to_string(),
        Some(time) => time.format("%Y-%m-%d %H:%M?").to_string(),
        None => String::new(),
    };
    let recipient = match (lead.filter(|brief| !brief.address.is_empty()), digest.recipients.len()) {
        (Some(brief), 1) => brief.address.to_string(),
        (Some(brief), all) => format!("{} +{}", brief.address, number(all - 1)),
        (None, _) if digest.subject.is_empty() => row.source.origin.file_name(),
        (None, _) => format!("“{}”", digest.subject),
    };
    let reason = lead.and_then(|brief| brief.reason).map_or("", Reason::title);
    let status = lead.and_then(|brief| brief.status).map(|code| code.to_string()).unwrap_or_default();
    let faults = row.errors + row.warnings;
    slot.begin(ui, is_selected, || {
        format!("{date}, {recipient}, {}, {reason}, {status}, {}", outcome.label(), count(faults, "finding"))
    });
    let [date_cell, recipient_cell, outcome_cell, reason_cell, status_cell, findings_cell] = cells(slot.rect);
    let middle = slot.rect.center().y;
    MailText::new(&date, Type::Small).colour(palette.muted).paint(ui, date_cell);
    MailText::new(&recipient, Type::Body).paint(ui, recipient_cell);
    icon::outcome(ui, pos2(outcome_cell.left() + 7.0, middle), 13.0, outcome);
    MailText::new(outcome.label(), Type::Small)
        .colour(palette.outcome(outcome).ink)
        .paint(ui, outcome_cell.with_min_x(outcome_cell.left() + 18.0));
    MailText::new(reason, Type::Small).paint(ui, reason_cell);
    MailText::new(&status, Type::Small).colour(palette.muted).paint(ui, status_cell);
    if faults > 0 && findings_cell.is_positive() {
        icon::severity(
            ui,
            pos2(findings_cell.left() + 5.0, middle),
            if row.errors > 0 { Severity::Error } else { Severity::Warning },
        );
        MailText::new(&number(faults), Type::Small)
            .colour(palette.muted)
            .paint(ui, findings_cell.with_min_x(findings_cell.left() + 15.0));
    }
    slot.response.clone().on_hover_ui(|ui| {
        drop(MailText::new(&format!("“{}”\n{}", digest.subject, row.source.label()), Type::Small).prose().show(ui))
    });
}
