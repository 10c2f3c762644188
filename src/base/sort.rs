use std::collections::BinaryHeap;

use super::DISTANCES_ONLY;

/// The items from the lowest key to the highest, with ties left in order.
///
/// Each type that the standard sort sees adds about 5 KB of wasm, so sorting goes through this module's two.
pub(crate) fn sorted_by<T>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    let mut keys: Vec<_> = items.iter().flatten().map(|item| in_total_order(key(item))).zip(0..).collect();
    sort::<(i64, usize)>(&mut keys);
    keys.into_iter().filter_map(|(_, index)| items[index].take()).collect()
}

pub(crate) fn sort_integers(values: &mut [u64]) {
    sort(values);
}

/// An integer that compares as [`f64::total_cmp`] does.
fn in_total_order(value: f64) -> i64 {
    let bits = value.to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

#[inline(never)]
fn sort<T: Ord + Copy>(values: &mut [T]) {
    if DISTANCES_ONLY {
        values.copy_from_slice(&BinaryHeap::from(values.to_vec()).into_sorted_vec());
    } else {
        values.sort_unstable();
    }
}
