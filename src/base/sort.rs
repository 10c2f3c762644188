/// The items from the lowest key to the highest, with ties left in order. Each key is computed once.
pub(crate) fn sorted_by<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut items: Vec<_> = items.into_iter().collect();
    items.sort_by_cached_key(|item| in_total_order(key(item)));
    items
}

/// An integer that compares as [`f64::total_cmp`] does.
fn in_total_order(value: f64) -> i64 {
    let bits = value.to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
