//! Takes files that are dragged or copied on Windows. winit takes paths only, and Outlook offers none.

#![allow(unsafe_code)]

mod data;
mod target;
mod zeroed;

pub use data::{Taken, copied_files};
pub use target::{Drag, accept_drops};
