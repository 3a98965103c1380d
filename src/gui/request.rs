//! What a view asks the app to do.

use super::command::Command;
use super::purpose::Purpose;
use super::state::{NodeId, Query, Row};
use crate::export::rewrite::Direction;
use crate::input::Origin;
use crate::report::{PartId, Span};
use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

pub enum Request {
    Run(Command),
    Open(Vec<Origin>),
    ShowRow(Arc<Row>),
    /// The ids of the rows that are to be selected in the list.
    SelectRows(HashSet<u64>),
    Filter(Query),
    CancelLoading,
    CancelSaving,
    DismissErrors,
    /// Select a node, and show its bytes.
    Select(NodeId),
    /// Select the node that holds these bytes, and mark them.
    SelectSpan(Span),
    /// Fold an open node, or open a folded one.
    Toggle(NodeId),
    /// Show these bytes, and keep the selection.
    Reveal(Span),
    Convert(String),
    SavePart(PartId),
    Preview(Direction),
    CloseDialog,
    Choose(Purpose),
    Chosen(Purpose, Vec<PathBuf>),
}

pub type Requests = Vec<Request>;
