//! The Levenshtein distance of very similar sequences, by diagonal transition (Ukkonen 1985), in about O(n + d²) time.

use crate::sequence::Symbol;

/// It gives up after this many steps for each symbol, which is about what a narrow band of bit-parallel steps costs.
const STEPS_PER_SYMBOL: usize = 8;

/// The distance, or `None` as soon as it looks too large to repay this method.
pub(super) fn distance(a: &[Symbol], b: &[Symbol]) -> Option<usize> {
    let budget = STEPS_PER_SYMBOL * a.len();
    let most = budget.isqrt();
    let goal = (most + 1 + b.len()).checked_sub(a.len()).filter(|goal| (1..=2 * most + 1).contains(goal))?;
    // For each diagonal, one more than the furthest row that so many edits reach on it, or 0.
    let (mut furthest, mut steps) = (vec![0; 2 * most + 3], 0);
    for edits in 0..=most {
        let (mut lower, mut progress) = (0, 0);
        for diagonal in most + 1 - edits.min(a.len())..=most + 1 + edits.min(b.len()) {
            let reached = (furthest[diagonal].max(furthest[diagonal + 1]) + 1).max(lower) - 1;
            let row = reached.min(a.len()).min(b.len() + most + 1 - diagonal);
            let matches =
                a[row..].iter().zip(&b[row + diagonal - most - 1..]).take_while(|(x, y)| x == y).count();
            lower = std::mem::replace(&mut furthest[diagonal], row + matches + 1);
            (steps, progress) = (steps + 1 + matches / 4, progress.max(row + matches));
        }
        if furthest[goal] > a.len() {
            return Some(edits);
        }
        // At this rate of edits, the end is out of reach.
        if steps > budget
            || edits > most / 8 && edits as u64 * a.len() as u64 > 2 * most as u64 * progress as u64
        {
            break;
        }
    }
    None
}
