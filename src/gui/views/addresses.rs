//! The list by address: what to take off the list and what to fix, a chart over time, and a row for each address.

use super::table::{self, Heading, Width};
use crate::explain::{ListAction, Reason};
use crate::gui::command::Command;
use crate::gui::request::{Request, Requests};
use crate::gui::state::{AddressRow, Addresses, Column, Query, Timeline};
use crate::gui::theme::{GAP, Palette, Type};
use crate::gui::widgets::{MailText, RowList, RowSlot, controls};
use crate::text::words::{count, number};
use eframe::egui::{Align2, Rect, Role, Sense, Ui, WidgetInfo, pos2, vec2};

const HEADINGS: [Heading; 7] = [
    Heading { column: Column::Recipient, title: "Address", width: Width::Share(0.5) },
    Heading { column: Column::Outcome, title: "Latest outcome", width: Width::Fixed(116.0) },
    Heading { column: Column::Reason, title: "Reason", width: Width::Share(0.5) },
    Heading { column: Column::Action, title: "On the list", width: Width::Fixed(88.0) },
    Heading { column: Column::Reports, title: "Reports", width: Width::Optional(70.0) },
    Heading { column: Column::First, title: "First", width: Width::Optional(86.0) },
    Heading { column: Column::Date, title: "Last", width: Width::Optional(86.0) },
];
const DAY: &str = "%Y-%m-%d";
const LINE_HEIGHT: f32 = 18.0;

/// `current` is the id of the message on screen.
pub fn show(ui: &mut Ui, addresses: &Addresses, query: &mut Query, current: Option<u64>, requests: &mut Requests) {
    ui.columns_const(|[left, right]| {
        left.spacing_mut().item_spacing.y = 0.0;
        left.horizontal(|ui| {
            controls::text(ui, &addresses.summary, Type::Strong);
            let command = Command::ExportAddresses;
            requests
                .extend(controls::action(ui, "Export…", command.label()).clicked().then_some(Request::Run(command)));
        });
        for problem in &addresses.problems {
            let (rect, response) = left.allocate_exact_size(vec2(left.available_width(), LINE_HEIGHT), Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Label, true, problem));
            MailText::new(problem, Type::Small).paint(left, rect);
        }
        timeline(right, &addresses.timeline);
    });
    table::headings(ui, &HEADINGS, query);
    let rows = &addresses.rows;
    let picked =
        RowList::new("Address list", rows.len(), 24.0).pick(ui, |ui, slot| row(ui, &slot, &rows[slot.index], current));
    requests.extend(picked.map(|index| Request::ShowRow(rows[index].report.clone())));
}

fn row(ui: &Ui, slot: &RowSlot, AddressRow { account, report }: &AddressRow, current: Option<u64>) {
    let (palette, news) = (Palette::of(ui), &account.news);
    let (reason, action) =
        (news.reason.map_or("", Reason::title), news.list_action.unwrap_or(ListAction::Keep).label());
    let [first, last] = [account.first, account.last].map(|time| table::local_time(time, DAY));
    slot.begin(ui, current == Some(report.id), || {
        format!(
            "{}, {}, {reason}, {action}, {}, {first} to {last}",
            account.address(),
            news.outcome.label(),
            count(account.reports, "report")
        )
    });
    let [address_cell, outcome_cell, reason_cell, action_cell, rest @ ..] = table::cells(&HEADINGS, slot.rect);
    MailText::new(account.address(), Type::Body).paint(ui, address_cell);
    table::outcome(ui, outcome_cell, news.outcome);
    MailText::new(reason, Type::Small).paint(ui, reason_cell);
    MailText::new(action, Type::Small)
        .colour(if account.is_to_remove() { palette.danger.ink } else { palette.text })
        .paint(ui, action_cell);
    for (text, cell) in [number(account.reports), first, last].iter().zip(rest) {
        MailText::new(text, Type::Small).colour(palette.muted).paint(ui, cell);
    }
}

fn timeline(ui: &mut Ui, Timeline { start, period, counts }: &Timeline) {
    const WIDEST_BAR: f32 = 40.0;
    let (palette, Some(&most)) = (Palette::of(ui), counts.iter().max()) else { return };
    let when = |index: usize| {
        table::local_time(Some(start + period * index as i64), if *period < 86_400 { "%-d %b %H:%M" } else { DAY })
    };
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width() - GAP, 4.0 * LINE_HEIGHT + GAP), Sense::hover());
    let caption = format!("Bounces over time (highest: {})", number(most));
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, &caption));
    let bars = rect.shrink2(vec2(0.0, LINE_HEIGHT));
    let step = bars.width() / counts.len() as f32;
    for (index, &reports) in counts.iter().enumerate().filter(|&(_, &reports)| reports > 0) {
        let size = vec2((step - 2.0).clamp(1.0, WIDEST_BAR), (bars.height() * reports as f32 / most as f32).max(2.0));
        let corner = pos2(bars.left() + step * (index as f32 + 0.5) - size.x / 2.0, bars.bottom() - size.y);
        ui.painter().rect_filled(Rect::from_min_size(corner, size), 1, palette.accent.ink);
    }
    ui.painter().hline(bars.x_range(), bars.bottom(), (1.0, palette.border));
    for (place, anchor, text) in [
        (rect.left_top(), Align2::LEFT_TOP, caption.clone()),
        (rect.left_bottom(), Align2::LEFT_BOTTOM, when(0)),
        (rect.right_bottom(), Align2::RIGHT_BOTTOM, when(counts.len() - 1)),
    ] {
        ui.painter().text(place, anchor, text, Type::Small.font(), palette.muted);
    }
    if let Some(index) = response
        .hover_pos()
        .map(|pointer| ((pointer.x - bars.left()) / step) as usize)
        .filter(|&index| index < counts.len())
    {
        response.on_hover_text_at_pointer(format!("{}: {}", when(index), count(counts[index], "report")));
    }
}
