//! The menus and the toolbar.

use crate::gui::app::App;
use crate::gui::command::{Command, MENUS, Pane, TOOLBAR};
use crate::gui::examples::EXAMPLES;
use crate::gui::request::{Request, Requests};
use crate::gui::theme::GAP;
use crate::input::Origin;
use crate::text::visible::reveal;
use eframe::egui::{Button, MenuBar, ScrollArea, Ui};

pub fn top_bar(ui: &mut Ui, app: &App, requests: &mut Requests) {
    let style = ui.style().clone();
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding = style.spacing.button_padding;
        ui.spacing_mut().item_spacing.x = 0.0;
        for menu in MENUS {
            ui.menu_button(menu.title, |ui| {
                ScrollArea::vertical()
                    .max_height(ui.ctx().content_rect().height() - 60.0)
                    .min_scrolled_height(ui.ctx().content_rect().height() - 60.0)
                    .show(ui, |ui| {
                        for (index, group) in menu.groups.iter().enumerate() {
                            if index > 0 {
                                ui.separator();
                            }
                            group.iter().for_each(|&command| button(ui, app, command, true, requests));
                            if group.contains(&Command::Open) {
                                more_to_open(ui, app, requests);
                            }
                        }
                    });
            });
        }
        ui.set_style(style);
        ui.add_space(2.0 * GAP);
        // The menus have them all.
        let tools: &[_] = match ui.available_width() {
            900.0.. => TOOLBAR,
            690.0.. => &[
                Command::Open,
                Command::CopySummary,
                Command::CopyForSender,
                Command::Export,
                Command::Fix,
                Command::Redact,
            ],
            _ => &[Command::Open, Command::CopySummary],
        };
        for &command in tools
            .iter()
            .filter(|&&command| app.is_enabled(command) || command == Command::Show(Pane::Converter) || !app.is_compact)
        {
            button(ui, app, command, false, requests);
        }
    });
}

fn button(ui: &mut Ui, app: &App, command: Command, is_in_menu: bool, requests: &mut Requests) {
    let keys = command.shortcut().map(|keys| ui.ctx().format_shortcut(&keys));
    let mut button = Button::new(command.label());
    if app.is_checked(command) {
        button = button.selected(true);
    }
    if let Some(keys) = keys.as_ref().filter(|_| is_in_menu) {
        button = button.shortcut_text(keys);
    }
    let mut response = ui.add_enabled(app.is_enabled(command), button);
    for hint in command.hint().into_iter().chain(keys.as_deref().filter(|_| !is_in_menu)) {
        response = response.on_hover_text(hint);
    }
    requests.extend(response.clicked().then_some(Request::Run(command)));
}

fn more_to_open(ui: &mut Ui, app: &App, requests: &mut Requests) {
    ui.menu_button("Open recent", |ui| {
        for path in &app.store.settings.recent {
            let origin = Origin::Path(path.as_path().into());
            if ui.button(reveal(&origin.file_name())).on_hover_text(reveal(&origin.name())).clicked() {
                requests.push(Request::Open(vec![origin]));
            }
        }
        button(ui, app, Command::ClearRecent, true, requests);
    });
    ui.menu_button("Open example", |ui| {
        requests.extend(
            EXAMPLES
                .iter()
                .filter(|example| ui.button(example.title).clicked())
                .map(|example| Request::Open(vec![example.origin()])),
        );
    });
}
