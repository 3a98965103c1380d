//! Joins log lines that a mail program, a ticket system or a terminal has wrapped.

use super::record::{Event, Record};
use crate::text::charset;

/// Longer lines are as the server wrote them, and what follows them is no rest: Exim's reject log quotes headers.
const WIDEST: usize = 160;
/// The time stands among the first words, behind a container's name at most.
const WORDS_BEFORE_CLOCK: usize = 5;

/// The lines of the text that were one line of the log.
struct Joined<'a> {
    pieces: Vec<&'a str>,
}

impl Joined<'_> {
    fn goes_on_with(&self, next: &str, width: usize) -> bool {
        /// Bounds the work on text that never ends a line.
        const MOST_PIECES: usize = 40;
        let (Some(first), Some(last)) = (self.pieces.first(), self.pieces.last()) else { return false };
        let had_no_room = |word: &str| last.len() + " ".len() + word.len() > width;
        next.split_ascii_whitespace().next().is_some_and(had_no_room)
            && is_dated(first)
            && !is_dated(next)
            && self.pieces.len() < MOST_PIECES
            && !is_whole(&self.pieces.join(" "))
    }
}

/// None where no line is wrapped. Empty lines take the place of those that moved up, so that line numbers hold.
pub fn rejoined(text: &[u8]) -> Option<Vec<u8>> {
    let text = charset::decode_unlabelled(text);
    let dated = Vec::from_iter(text.lines().filter(|line| is_dated(line)).map(width_of));
    let width = median(&dated).filter(|_| dated.iter().all(|&width| width <= WIDEST))?;
    let mut all = Vec::<Joined>::new();
    for piece in text.lines() {
        match all.last_mut().filter(|joined| joined.goes_on_with(piece, width)) {
            Some(joined) => joined.pieces.push(piece),
            None => all.push(Joined { pieces: vec![piece] }),
        }
    }
    let broken_off = all.iter().flat_map(|joined| &joined.pieces[..joined.pieces.len() - 1]);
    let widths: Vec<_> = broken_off.map(|piece| width_of(piece)).collect();
    let edge = median(&widths)?;
    // A terminal breaks at its edge, even inside a word. Anything else breaks at a space, and drops it.
    let at_edge = widths.iter().filter(|&&own| own == edge).count();
    let is_from_terminal = edge <= WIDEST && at_edge > 1 && at_edge > 2 * (widths.len() - at_edge);
    let line = |Joined { pieces }: &Joined| {
        let text = if is_from_terminal { filled(pieces, edge) } else { spaced(pieces) };
        text + &"\n".repeat(pieces.len())
    };
    Some(all.iter().map(line).collect::<String>().into_bytes())
}

/// Not the greatest, since people edit a line here and there before they pass a log on.
fn median(widths: &[usize]) -> Option<usize> {
    let mut sorted = widths.to_vec();
    sorted.sort_unstable();
    sorted.get(sorted.len() / 2).copied()
}

fn width_of(line: &str) -> usize {
    line.trim_ascii_end().chars().count()
}

/// Terminals differ in whether they copy the spaces at a row's end.
fn filled(pieces: &[&str], width: usize) -> String {
    let rows: String = pieces.iter().map(|piece| format!("{:width$}", piece.trim_ascii_end())).collect();
    rows.trim_ascii_end().to_owned()
}

fn spaced(pieces: &[&str]) -> String {
    Vec::from_iter(pieces.iter().map(|piece| piece.trim_ascii())).join(" ")
}

fn is_dated(line: &str) -> bool {
    let has_clock = |word: &str| {
        let is_clock = |five: &[u8]| matches!(five, [b':', b'0'..=b'5', b'0'..=b'9', b':', b'0'..=b'6']);
        word.as_bytes().windows(5).any(is_clock)
    };
    line.split_ascii_whitespace().take(WORDS_BEFORE_CLOCK).any(has_clock)
}

/// Whether the line has an end by which it is known to be complete.
fn is_whole(line: &str) -> bool {
    let (_, outcome) = line.split_once(", status=").unwrap_or_default();
    let [opened, closed] = ['(', ')'].map(|bracket| outcome.matches(bracket).count());
    let has_closed_remark = opened > 0 && opened <= closed;
    has_closed_remark || Record::parse(line).is_some_and(|record| record.event == Event::End)
}

#[cfg(test)]
mod tests {
    #[test]
    fn rows_wider_than_any_terminal_are_joined_with_spaces() {
        let row = "x".repeat(70_000);
        let joined = super::rejoined(format!("09:30:00 a\n{row}\n{row}\n{row}\n{row}\n").as_bytes()).unwrap();
        assert_eq!(joined, format!("09:30:00 a {row} {row} {row} {row}\n\n\n\n\n").as_bytes());
    }
}
