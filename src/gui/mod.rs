//! The window. Only this module knows egui.
//!
//! `state` holds what is open, `views` draw it and answer with [`request::Request`]s, and `actions` carries those out.
//! A view changes nothing but what it remembers of itself, such as its cursor. `jobs` owns all background work.

mod actions;
mod app;
mod chooser;
mod command;
mod event;
mod examples;
mod fonts;
mod frame_log;
mod jobs;
mod languages;
mod launch;
mod layout;
mod loading;
mod purpose;
mod request;
mod saving;
mod settings;
mod splitter_names;
mod state;
#[cfg(test)]
mod tests;
mod theme;
mod transfer;
mod views;
mod watch;
mod widgets;

pub use launch::{alert, run};
