//! The menus and the toolbar.

use super::language_menus;
use crate::gui::app::App;
use crate::gui::command::{Command, MENUS, MenuContent, SPARE_TOOLS, TOOLBAR};
use crate::gui::examples::EXAMPLES;
use crate::gui::request::{Request, Requests};
use crate::gui::theme::GAP;
use crate::gui::widgets::controls;
use crate::input::Origin;
use crate::text::catalogue::fixed;
use crate::text::visible::reveal;
use eframe::egui::{Button, MenuBar, ScrollArea, TextWrapMode, Ui};

pub fn top_bar(ui: &mut Ui, app: &App, requests: &mut Requests) {
    let style = ui.style().clone();
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding = style.spacing.button_padding;
        ui.spacing_mut().item_spacing.x = 0.0;
        for menu in MENUS {
            ui.menu_button(fixed(menu.title), |ui| match menu.content {
                MenuContent::Commands(groups) => items(ui, app, groups, requests),
                MenuContent::Languages => language_menus::of_window(ui, app, requests),
            });
        }
        ui.set_style(style);
        ui.add_space(GAP);
        tools_that_fit(ui, app).into_iter().for_each(|command| button(ui, app, command, false, requests));
    });
}

fn items(ui: &mut Ui, app: &App, groups: &[&[Command]], requests: &mut Requests) {
    ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
    let height = ui.ctx().content_rect().height() - 60.0;
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            group.iter().for_each(|&command| button(ui, app, command, true, requests));
            if group.contains(&Command::Open) {
                more_to_open(ui, app, requests);
            }
        }
    });
}

fn tools_that_fit(ui: &Ui, app: &App) -> Vec<Command> {
    let mut tools = Vec::from_iter(TOOLBAR.into_iter().filter(|&command| app.is_enabled(command) || !app.is_compact));
    let width = |command: &Command| controls::button_width(ui, command.label()) + ui.spacing().item_spacing.x;
    for spare in SPARE_TOOLS {
        if tools.iter().map(width).sum::<f32>() > ui.available_width() {
            tools.retain(|&command| command != spare);
        }
    }
    tools
}

fn button(ui: &mut Ui, app: &App, command: Command, is_in_menu: bool, requests: &mut Requests) {
    if command == Command::CopyForSender && app.is_enabled(command) {
        let menu = ui.menu_button(command.label(), |ui| language_menus::for_sender(ui, app, requests));
        return command.hint().into_iter().for_each(|hint| drop(menu.response.clone().on_hover_text(hint)));
    }
    let keys = command.keys(ui.ctx());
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
    ui.menu_button(fixed("menu-recent"), |ui| {
        for path in &app.store.settings.recent {
            let origin = Origin::Path(path.as_path().into());
            if ui.button(reveal(&origin.file_name())).on_hover_text(reveal(&origin.name())).clicked() {
                requests.push(Request::Open(vec![origin]));
            }
        }
        button(ui, app, Command::ClearRecent, true, requests);
    });
    ui.menu_button(fixed("menu-examples"), |ui| {
        requests.extend(
            EXAMPLES
                .iter()
                .filter(|example| ui.button(example.title()).clicked())
                .map(|example| Request::Open(vec![example.origin()])),
        );
    });
}
