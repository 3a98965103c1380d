//! Small bar charts of the listed bounces. A click on a bar filters by it, and a second click undoes that.

use crate::gui::state::{Bar, Listing, Query};
use crate::gui::theme::{Palette, Type};
use crate::gui::widgets::{MailText, RowList, controls};
use crate::text::catalogue::fixed;
use crate::text::catalogue::forms::number;
use eframe::egui::{Rect, Ui, vec2};

pub fn show(ui: &mut Ui, listing: &Listing, query: &mut Query) {
    ui.columns_const(|[left, right]| {
        chart(left, fixed("chart-by-reason"), &listing.by_reason, &mut query.reason, |reason| reason.title());
        chart(right, fixed("chart-by-domain"), &listing.by_domain, &mut query.domain, String::as_str);
    });
}

fn chart<T: Clone + PartialEq>(
    ui: &mut Ui,
    title: &str,
    bars: &[Bar<T>],
    filter: &mut Option<T>,
    name: impl Fn(&T) -> &str,
) {
    let palette = Palette::of(ui);
    controls::text(ui, title, Type::Strong);
    let most = bars.first().map_or(1, |bar| bar.count);
    let picked = RowList::new(title, bars.len(), 24.0).pick(ui, |ui, slot| {
        let Bar { key, count } = &bars[slot.index];
        slot.begin(ui, filter.as_ref() == Some(key), || format!("{}: {count}", name(key)));
        let inner = slot.rect.shrink2(vec2(4.0, 0.0));
        let figure = number(*count);
        let (words, digits) =
            inner.with_max_y(inner.bottom() - 5.0).split_left_right_at_x(inner.right() - 7.5 * figure.len() as f32);
        MailText::new(name(key), Type::Small).paint(ui, words.with_max_x(words.right() - 4.0));
        MailText::new(&figure, Type::Small).colour(palette.muted).paint(ui, digits.with_max_x(digits.right() + 16.0));
        let bar = Rect::from_min_size(
            inner.left_bottom() - vec2(0.0, 6.0),
            vec2((inner.width() * *count as f32 / most as f32).max(2.0), 4.0),
        );
        ui.painter().rect_filled(bar, 2, palette.accent.ink);
    });

    if let Some(Bar { key, .. }) = picked.and_then(|index| bars.get(index)) {
        *filter = (filter.as_ref() != Some(key)).then(|| key.clone());
    }
}
