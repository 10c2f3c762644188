//! Closest points on line segments, which is where fitting an outline spends its time.

use crate::ink::Point;

pub(super) type Segment = [Point; 2];

/// The closest point to `point` on a segment: the fraction along it, and the squared distance.
pub(super) fn project(point: Point, [from, to]: Segment) -> (f64, f64) {
    let (span, offset) = (to - from, point - from);
    let share = (offset.dot(span) / (span.dot(span) + 1e-18)).clamp(0.0, 1.0);
    let miss = offset - span * share;
    (share, miss.dot(miss))
}

/// A segment's index replaces these bits of its squared distance, so that one SIMD minimum finds both.
const INDEX_BITS: u32 = 0xff;

/// From 1 to 256 segments, stored feature by feature so that the search for the closest vectorises.
pub(super) struct SegmentSearch<'a> {
    segments: &'a [Segment],
    /// The x and y of each start, the x and y of each span, and 1 over each span's squared length.
    features: [Vec<f32>; 5],
}

impl<'a> SegmentSearch<'a> {
    pub fn new(segments: &'a [Segment]) -> Self {
        debug_assert!(segments.len() <= INDEX_BITS as usize + 1);
        let features_of = |&[from, to]: &Segment| {
            let span = to - from;
            [from.x, from.y, span.x, span.y, 1.0 / (span.dot(span) + 1e-18)]
        };
        let feature = |k: usize| segments.iter().map(|segment| features_of(segment)[k] as f32).collect();
        Self { segments, features: std::array::from_fn(feature) }
    }

    /// The index of the closest segment, and what [`project`] gives for it.
    pub fn closest(&self, point: Point) -> (usize, f64, f64) {
        let count = self.segments.len();
        let [xs, ys, acrosses, downs, inverses] = self.features.each_ref().map(|values| &values[..count]);
        let key = |k: usize| {
            let (x, y) = (point.x as f32 - xs[k], point.y as f32 - ys[k]);
            let share = ((x * acrosses[k] + y * downs[k]) * inverses[k]).clamp(0.0, 1.0);
            let square = (x - share * acrosses[k]).powi(2) + (y - share * downs[k]).powi(2);
            square.to_bits() & !INDEX_BITS | k as u32
        };
        let index = ((0..count).map(key).fold(u32::MAX, u32::min) & INDEX_BITS) as usize;
        let (share, square) = project(point, self.segments[index]);
        (index, share, square)
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    #[test]
    fn the_search_finds_what_trying_every_segment_does() {
        let mut rng = Rng::with_seed(5);
        for count in (1..20).chain([97, 256]) {
            let mut point = || Point { x: rng.f64(), y: rng.f64() };
            let mut segments: Vec<Segment> = (0..count).map(|_| [point(), point()]).collect();
            segments[count / 2][1] = segments[count / 2][0];
            let search = SegmentSearch::new(&segments);
            for point in [(); 30].map(|()| point()) {
                let least = segments.iter().map(|&each| project(point, each).1).fold(f64::MAX, f64::min);
                assert!(search.closest(point).2.sqrt() - least.sqrt() < 1e-4);
            }
        }
    }
}
