//! Cards, buttons and labelled values.

use super::{MailText, line_breaks};
use crate::gui::theme::{GAP, Palette, RADIUS, Tone, Type};
use crate::text::catalogue::{fixed, say};
use eframe::egui::{
    self, Align, Button, Frame, Layout, Margin, Response, RichText, Role, Stroke, Ui, WidgetInfo, vec2,
};
use std::time::Duration;

/// Our own words, in a size of the type scale.
pub fn text(ui: &mut Ui, words: impl Into<String>, size: Type) -> Response {
    let colour = if size == Type::Small { Palette::of(ui).muted } else { Palette::of(ui).text };
    let words = words.into();
    if line_breaks::egui_may_misplace(&words) && ui.layout().is_vertical() {
        return MailText::new(&words, size).colour(colour).show(ui);
    }
    ui.label(RichText::new(words).font(size.font()).color(colour))
}

pub fn card<T>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> T) -> T {
    let palette = Palette::of(ui);
    let frame = Frame::new()
        .fill(palette.surface)
        .stroke(Stroke::new(1.0, palette.border))
        .corner_radius(RADIUS + 2)
        .inner_margin(Margin::symmetric(14, 12));
    let inner = filled(ui, frame, content);
    ui.add_space(GAP / 2.0);
    inner
}

pub fn callout<T>(ui: &mut Ui, tone: Tone, content: impl FnOnce(&mut Ui) -> T) -> T {
    filled(ui, Frame::new().fill(tone.wash).corner_radius(RADIUS).inner_margin(Margin::symmetric(10, 6)), content)
}

fn filled<T>(ui: &mut Ui, frame: Frame, content: impl FnOnce(&mut Ui) -> T) -> T {
    let framed = frame.show(ui, |ui| {
        ui.take_available_width();
        content(ui)
    });
    framed.inner
}

/// Scrolls, with an even margin and a width that lines stay readable in.
pub fn page(ui: &mut Ui, id: impl egui::AsIdSalt, content: impl FnOnce(&mut Ui)) {
    egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).content_margin(12).show(ui, |ui| {
        ui.set_max_width(ui.available_width().min(980.0));
        content(ui);
    });
}

pub fn pill(ui: &mut Ui, word: &str, tone: Tone) {
    Frame::new().fill(tone.wash).corner_radius(10).inner_margin(Margin::symmetric(8, 2)).show(ui, |ui| {
        ui.add(egui::Label::new(RichText::new(word).font(Type::Small.font()).color(tone.ink)).extend());
    });
}

pub fn tab(ui: &mut Ui, label: &str, is_selected: bool) -> Response {
    ui.add(Button::selectable(is_selected, label))
}

pub fn primary(ui: &mut Ui, label: &str) -> Response {
    let palette = Palette::of(ui);
    let response = ui.add(Button::new(RichText::new(label).color(palette.surface)).fill(palette.accent.ink));
    if response.has_focus() {
        ui.painter().rect_stroke(
            response.rect.expand(2.0),
            RADIUS,
            Stroke::new(1.0, palette.accent.ink),
            egui::StrokeKind::Outside,
        );
    }
    response
}

/// A small button that looks like a link. `purpose` is what a screen reader says.
pub fn action(ui: &mut Ui, label: &str, purpose: &str) -> Response {
    let label = RichText::new(label).font(Type::Small.font()).color(Palette::of(ui).accent.ink);
    // Not in a scope, which would keep it from moving to the next row.
    let padding = std::mem::replace(&mut ui.spacing_mut().button_padding, vec2(4.0, 1.0));
    let response = ui.add(Button::new(label).small().frame_when_inactive(false).wrap_mode(egui::TextWrapMode::Extend));
    ui.spacing_mut().button_padding = padding;
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, purpose));
    response
}

pub fn copy_button(ui: &mut Ui, what: &str, value: &str) {
    const CONFIRMATION: f64 = 1.2;
    let (id, now) = (ui.next_auto_id().with("copied at"), ui.input(|input| input.time));
    let is_fresh = ui.data(|data| data.get_temp::<f64>(id)).is_some_and(|copied| now - copied < CONFIRMATION);
    if action(
        ui,
        if is_fresh { fixed("button-copied") } else { fixed("button-copy") },
        &say!("purpose-copy", what = what),
    )
    .clicked()
    {
        ui.ctx().copy_text(value.to_owned());
        ui.data_mut(|data| data.insert_temp(id, now));
    }
    if is_fresh {
        ui.ctx().request_repaint_after(Duration::from_secs_f64(CONFIRMATION));
    }
}

/// `trailing` is laid out from the right, and `leading` wraps in the room that is left.
pub fn split_row(ui: &mut Ui, trailing: impl FnOnce(&mut Ui), leading: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), Layout::right_to_left(Align::Min), |ui| {
        trailing(ui);
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), Layout::top_down(Align::Min), |ui| {
            ui.take_available_width();
            leading(ui);
        });
    });
}

/// A caption beside its content, or above it where there is little room.
pub fn captioned(ui: &mut Ui, caption: &str, caption_width: f32, content: impl FnOnce(&mut Ui)) {
    let caption = MailText::new(caption, Type::Small).colour(Palette::of(ui).muted);
    if ui.available_width() < caption_width + 250.0 {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            caption.show(ui);
            content(ui);
        });
        return;
    }
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 0.0), Layout::left_to_right(Align::Min), |ui| {
        ui.allocate_ui_with_layout(vec2(caption_width, 0.0), Layout::top_down(Align::Min), |ui| {
            ui.set_width(caption_width);
            ui.add_space(1.0);
            caption.show(ui);
        });
        ui.vertical(content);
    });
}

pub const CAPTION_WIDTH: f32 = 160.0;

pub fn copyable(ui: &mut Ui, caption: &str, value: &str, size: Type) {
    captioned(ui, caption, CAPTION_WIDTH, |ui| {
        split_row(ui, |ui| copy_button(ui, caption, value), |ui| drop(MailText::new(value, size).show(ui)))
    });
}

pub fn text_field(ui: &mut Ui, value: &mut String, purpose: &str, width: f32) -> Response {
    let response = ui
        .add(egui::TextEdit::singleline(value).hint_text(purpose).desired_width(width).margin(Margin::symmetric(6, 3)));
    ui.ctx().accesskit_node_builder(response.id, |node| node.set_label(purpose));
    response
}

/// On one line.
pub fn width(ui: &Ui, words: &str, size: Type) -> f32 {
    ui.painter().layout_no_wrap(words.to_owned(), size.font(), egui::Color32::PLACEHOLDER).size().x
}

pub fn widest<'a>(ui: &Ui, texts: impl IntoIterator<Item = &'a str>, size: Type) -> f32 {
    texts.into_iter().map(|words| width(ui, words, size)).fold(0.0, f32::max)
}

pub fn button_width(ui: &Ui, label: &str) -> f32 {
    width(ui, label, Type::Body) + 2.0 * ui.spacing().button_padding.x
}
