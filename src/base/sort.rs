/// The items from the lowest key to the highest, with ties left in order.
///
/// Each type that the standard sort sees adds about 5 KB of wasm, so sorting goes through this module's two.
pub(crate) fn sorted_by<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    let mut keys: Vec<_> = items.iter().flatten().map(key).zip(0..).collect();
    sort_keys(&mut keys);
    keys.into_iter().filter_map(|(_, index)| items[index].take()).collect()
}

#[inline(never)]
fn sort_keys(keys: &mut [(f64, usize)]) {
    keys.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
}

#[inline(never)]
pub(crate) fn sort_integers(values: &mut [u64]) {
    values.sort_unstable();
}
