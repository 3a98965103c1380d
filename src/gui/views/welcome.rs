//! The window with nothing open.

use crate::gui::command::Command;
use crate::gui::examples::EXAMPLES;
use crate::gui::request::{Request, Requests};
use crate::gui::theme::{GAP, Palette, Type};
use crate::gui::widgets::controls;
use crate::input::Origin;
use crate::text::visible::reveal;
use eframe::egui::{self, Align, Layout, Rect, ScrollArea, Shape, Stroke, TextureHandle, Ui, UiBuilder, vec2};
use std::path::PathBuf;

pub fn show(ui: &mut Ui, recent: &[PathBuf], can_drop: bool, requests: &mut Requests) {
    let room = ui.available_size();
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let width = (room.x - 48.0).min(640.0);
        let corner = ui.cursor().min + vec2((room.x - width) / 2.0, ((room.y - 540.0) / 2.5).max(14.0));
        ui.scope_builder(
            UiBuilder::new()
                .max_rect(Rect::from_min_size(corner, vec2(width, 0.0)))
                .layout(Layout::top_down(Align::Min)),
            |ui| {
                target(ui, can_drop, requests);
                ui.add_space(2.0 * GAP);
                ui.columns_const(|[left, right]| {
                    left.vertical(|ui| {
                        controls::text(ui, "Try an example", Type::Strong);
                        requests.extend(
                            EXAMPLES
                                .iter()
                                .filter(|example| ui.link(example.title).clicked())
                                .map(|example| Request::Open(vec![example.origin()])),
                        );
                    });
                    right.vertical(|ui| recent_files(ui, recent, requests));
                });
            },
        );
    });
}

fn logo(ui: &Ui) -> Option<TextureHandle> {
    let id = ui.scope_id().with("logo");
    ui.data(|data| data.get_temp(id)).or_else(|| {
        let icon = eframe::icon_data::from_png_bytes(crate::gui::launch::LOGO).ok()?;
        let texture = ui.ctx().load_texture("logo", egui::ColorImage::from(&icon), egui::TextureOptions::LINEAR);
        ui.data_mut(|data| data.insert_temp(id, texture.clone()));
        Some(texture)
    })
}

fn target(ui: &mut Ui, can_drop: bool, requests: &mut Requests) {
    let palette = Palette::of(ui);
    let framed = egui::Frame::new().fill(palette.surface).inner_margin(24).show(ui, |ui| {
        ui.vertical_centered(|ui| {
            logo(ui).map(|texture| ui.add(egui::Image::new(&texture).fit_to_exact_size(vec2(72.0, 72.0)).alt_text("Bouncelens")));
            ui.add_space(GAP / 2.0);
            controls::text(ui, if can_drop { "Drop a bounce here" } else { "Open or paste a bounce" }, Type::Title);
            controls::text(ui, "See who did not get the mail, why, and what to do.", Type::Body);
            ui.add_space(GAP);
            ui.allocate_ui_with_layout(vec2(270.0, 28.0), Layout::left_to_right(Align::Center), |ui| {
                requests.extend(controls::primary(ui, "Open a file…").clicked().then_some(Request::Run(Command::Open)));
                requests.extend(ui.button("Paste a bounce's text").clicked().then_some(Request::Run(Command::Paste)));
            });
            ui.add_space(GAP);
            controls::text(ui, "Outlook .msg, .eml, .emlx, .u8dsn, .u8mdn, .u8hdr, an mbox, a log, a .zip or a folder.\nNothing leaves this computer.", Type::Small);
        });
    });
    let rect = framed.response.rect;
    let outline = [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()];
    if can_drop {
        ui.painter().extend(Shape::dashed_line(&outline, Stroke::new(1.0, palette.muted), 6.0, 5.0));
    }
}

fn recent_files(ui: &mut Ui, recent: &[PathBuf], requests: &mut Requests) {
    controls::text(ui, "Recent files", Type::Strong);
    for origin in recent.iter().take(6).map(|path| Origin::Path(path.as_path().into())) {
        if ui.link(reveal(&origin.file_name())).on_hover_text(reveal(&origin.name())).clicked() {
            requests.push(Request::Open(vec![origin]));
        }
    }
    if recent.is_empty() {
        controls::text(ui, "None yet.", Type::Small);
    } else if ui.button(Command::ClearRecent.label()).clicked() {
        requests.push(Request::Run(Command::ClearRecent));
    }
}
