use crate::ink::Point;

pub(super) type Segment = [Point; 2];

/// The closest point to `point` on any segment: the segment's index, the fraction along it, and the squared distance.
pub(super) fn closest(point: Point, segments: &[Segment]) -> (usize, f64, f64) {
    let mut best = (0, 0.0, f64::INFINITY);
    for (index, &[from, to]) in segments.iter().enumerate() {
        let (span, offset) = (to - from, point - from);
        let share = (offset.dot(span) / (span.dot(span) + 1e-18)).clamp(0.0, 1.0);
        let miss = offset - span * share;
        if miss.dot(miss) < best.2 {
            best = (index, share, miss.dot(miss));
        }
    }
    best
}
