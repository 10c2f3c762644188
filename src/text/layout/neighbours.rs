//! The nearest strokes to each stroke, by a bounding volume hierarchy, in O(n log n) time.

use super::bounds::Bounds;
use super::placed::Placed;
use super::shape::OUTLINE;
use crate::base::simd::greater;
use crate::ink::Point;

/// The strokes that each is compared with.
pub const NEIGHBOURS: usize = 12;
/// Lines are long, so a distance across counts for less.
const ACROSS: f64 = 0.5;
const LEAF: usize = 4;
/// A search stops after so many boxes, or strokes that all overlap would take quadratic time.
const MOST_VISITS: usize = 200;

/// The squared distance between the nearest points of two outlines.
fn outline_distance(a: &Placed, b: &Placed) -> f64 {
    let (offset, mut least) = (a.centre - b.centre, [f32::MAX; OUTLINE]);
    for (x, y) in a.xs.iter().zip(&a.ys) {
        let (x, y) = (x + offset.x as f32, y + offset.y as f32);
        for (index, least) in least.iter_mut().enumerate() {
            let (across, down) = ((x - b.xs[index]) * ACROSS as f32, y - b.ys[index]);
            let distance = across * across + down * down;
            *least = if distance < *least { distance } else { *least };
        }
    }
    // Squares order like their bits, and an integer minimum vectorises.
    f64::from(f32::from_bits(least.into_iter().map(f32::to_bits).fold(u32::MAX, u32::min)))
}

fn box_distance(a: Bounds, b: Bounds) -> f64 {
    let Point { x, y } = a.gap(b);
    (ACROSS * greater(x, 0.0)).powi(2) + greater(y, 0.0).powi(2)
}

/// Node `n` has the children `2n` and `2n + 1`, which hold the two halves of its strokes.
struct Tree<'a> {
    strokes: &'a [Placed<'a>],
    boxes: Vec<Bounds>,
}

struct Search<'a> {
    from: &'a Placed<'a>,
    /// Nearest first.
    found: Vec<(f64, usize)>,
    visits: usize,
}

impl Search<'_> {
    fn reach(&self) -> f64 {
        self.found.get(NEIGHBOURS - 1).map_or(f64::MAX, |&(distance, _)| distance)
    }
}

impl Tree<'_> {
    fn build(&mut self, node: usize, members: &mut [usize]) {
        let strokes = self.strokes;
        self.boxes[node] =
            members.iter().fold(Bounds::EMPTY, |all, &member| all.union(strokes[member].bounds));
        if members.len() > LEAF {
            let size = Bounds::around(members.iter().map(|&member| &strokes[member].centre)).size();
            let axis = |at: Point| if ACROSS * size.x > size.y { at.x } else { at.y };
            let half = members.len() / 2;
            members
                .select_nth_unstable_by_key(half, |&member| (axis(strokes[member].centre).to_bits(), member));
            let (left, right) = members.split_at_mut(half);
            self.build(2 * node, left);
            self.build(2 * node + 1, right);
        }
    }

    fn search(&self, node: usize, members: &[usize], search: &mut Search) {
        search.visits += 1;
        if members.len() <= LEAF {
            for (member, other) in members.iter().map(|&member| (member, &self.strokes[member])) {
                if other.index != search.from.index
                    && box_distance(search.from.bounds, other.bounds) < search.reach()
                {
                    let distance = outline_distance(search.from, other);
                    search.found.insert(
                        search.found.partition_point(|found| found.0 <= distance),
                        (distance, member),
                    );
                    search.found.truncate(NEIGHBOURS);
                }
            }
            return;
        }
        let (left, right) = members.split_at(members.len() / 2);
        let mut children = [(2 * node, left), (2 * node + 1, right)].map(|(child, members)| {
            let to_middle = (self.boxes[child].middle() - search.from.centre).length();
            ((box_distance(search.from.bounds, self.boxes[child]), to_middle), child, members)
        });
        if children[1].0 < children[0].0 {
            children.reverse();
        }
        for ((distance, _), child, members) in children {
            if distance < search.reach() && search.visits < MOST_VISITS {
                self.search(child, members, search);
            }
        }
    }
}

/// For each stroke, the indices of its nearest. On a page with too few, the stroke itself fills the rest.
pub fn nearest(strokes: &[Placed]) -> Vec<[usize; NEIGHBOURS]> {
    let mut tree = Tree { strokes, boxes: vec![Bounds::EMPTY; 2 * strokes.len() + 2] };
    let mut members: Vec<usize> = (0..strokes.len()).collect();
    tree.build(1, &mut members);
    let of = |(own, from)| {
        let mut search = Search { from, found: Vec::with_capacity(NEIGHBOURS + 1), visits: 0 };
        tree.search(1, &members, &mut search);
        std::array::from_fn(|rank| search.found.get(rank).map_or(own, |&(_, member)| member))
    };
    strokes.iter().enumerate().map(of).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::layout::placed::place;
    use crate::text::layout::shape::Shape;

    #[test]
    fn the_tree_finds_the_strokes_that_a_scan_does() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for count in [1, 5, 13, 150] {
            let mut stroke = |_| {
                let (x, y, size) = (40.0 * rng.f64(), 20.0 * rng.f64(), 8.0 * rng.f64().powi(4));
                Shape::new(&[0; 4].map(|_| Point { x: x + size * rng.f64(), y: y + size * rng.f64() }))
            };
            let shapes: Vec<Shape> = (0..count).map(&mut stroke).collect();
            let strokes = place(&shapes.iter().collect::<Vec<_>>());
            for (own, found) in nearest(&strokes).into_iter().enumerate() {
                let mut others: Vec<usize> = (0..count).filter(|&other| other != own).collect();
                others.sort_by_key(|&other| outline_distance(&strokes[own], &strokes[other]).to_bits());
                others.resize(NEIGHBOURS, own);
                assert_eq!(found.to_vec(), others);
            }
        }
    }
}
