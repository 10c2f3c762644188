//! Makes lines of clusters of strokes: joins those that a wide gap separates, and puts the lines in reading order.

use super::bounds::Bounds;
use super::placed::{Placed, TINY};
use crate::base::sort::sorted_by;
use crate::ink::Point;

/// Two clusters are one line if they would meet within this share of their height.
const ALIGNMENT: f64 = 0.65;
/// A cluster whose width is the square root of this times its height has half its own slope, and half the page's.
const SLOPE_DAMPING: f64 = 25.0;
/// A page that slopes less than this may well be level.
const LEVEL: f64 = 0.12;
/// Each cluster is tried with so many of the next ones down the page, which keeps the time linear.
const PARTNERS: usize = 16;

/// The straight line that fits some strokes, by least squares.
struct Fit {
    strokes: Vec<usize>,
    bounds: Bounds,
    centre: Point,
    /// The moments of x with x, of x with y, and of y about the line.
    xx: f64,
    xy: f64,
    across: f64,
    length: f64,
}

impl Fit {
    fn new(members: Vec<usize>, strokes: &[Placed]) -> Self {
        let all = || members.iter().map(|&member| &strokes[member]);
        let length: f64 = all().map(|stroke| stroke.length + TINY).sum();
        let mean = |of: &dyn Fn(Point) -> f64| {
            let of_stroke = |stroke: &Placed| {
                let outline =
                    stroke.xs.iter().zip(stroke.ys).map(|(&x, y)| Point { x: x.into(), y: y.into() });
                outline.map(|at| of(stroke.centre + at)).sum::<f64>() / stroke.xs.len() as f64
            };
            all().map(|stroke| (stroke.length + TINY) / length * of_stroke(stroke)).sum::<f64>()
        };
        let centre = Point { x: mean(&|at| at.x), y: mean(&|at| at.y) };
        let (xx, xy) =
            (mean(&|at| (at.x - centre.x).powi(2)), mean(&|at| (at.x - centre.x) * (at.y - centre.y)));
        let yy = mean(&|at| (at.y - centre.y).powi(2));
        let across = (yy - xy * xy / (xx + yy + TINY * TINY)).max(TINY * TINY);
        let bounds = all().fold(Bounds::EMPTY, |bounds, stroke| bounds.union(stroke.bounds));
        Self { strokes: members, bounds, centre, xx, xy, across, length }
    }

    fn height(&self) -> f64 {
        (12.0 * self.across).sqrt()
    }

    fn y_at(&self, x: f64, page_slope: f64) -> f64 {
        let damping = SLOPE_DAMPING * self.across;
        self.centre.y + (x - self.centre.x) * (self.xy + damping * page_slope) / (self.xx + damping)
    }

    /// The gap to a cluster that carries this one on to the right.
    fn gap_to(&self, right: &Self, page_slope: f64) -> Option<f64> {
        let (gap, height) = (right.bounds.low.x - self.bounds.high.x, self.height().max(right.height()));
        // The longer of the two says more of where the line is going.
        let x = self.bounds.high.x + gap * self.length / (self.length + right.length);
        let (apart, as_fitted) =
            (right.centre - self.centre, self.y_at(x, page_slope) - right.y_at(x, page_slope));
        // The ascenders of a word or two pass for a slope, which a long gap makes much of.
        let as_level = apart.y - if page_slope.abs() < LEVEL { 0.0 } else { page_slope * apart.x };
        let is_aligned = as_fitted.abs().min(as_level.abs()) < ALIGNMENT * height;
        (gap > -0.3 * height && apart.x > 0.0 && is_aligned).then_some(gap.max(0.0))
    }
}

/// The strokes of each line, from the top line down.
pub fn join(clusters: Vec<Vec<usize>>, strokes: &[Placed]) -> Vec<Vec<usize>> {
    let fits: Vec<Fit> = clusters.into_iter().map(|members| Fit::new(members, strokes)).collect();
    let pooled = |of: fn(&Fit) -> f64| fits.iter().map(|fit| fit.length * of(fit)).sum::<f64>();
    let slope = pooled(|fit| fit.xy) / pooled(|fit| fit.xx + SLOPE_DAMPING * fit.across);
    let fits = sorted_by(fits, |fit| fit.centre.y - slope * fit.centre.x);
    let near = (0..fits.len())
        .flat_map(|a| (a + 1..fits.len().min(a + PARTNERS)).flat_map(move |b| [(a, b), (b, a)]));
    let gaps = near.filter_map(|(left, right)| Some((fits[left].gap_to(&fits[right], slope)?, left, right)));
    let (mut next, mut is_continuation) = (vec![None; fits.len()], vec![false; fits.len()]);
    for (_, left, right) in sorted_by(gaps, |&(gap, ..)| gap) {
        if next[left].is_none() && !is_continuation[right] {
            (next[left], is_continuation[right]) = (Some(right), true);
        }
    }
    let line = |first| {
        std::iter::successors(Some(first), |&fit| next[fit]).flat_map(|fit: usize| fits[fit].strokes.clone())
    };
    (0..fits.len()).filter(|&fit| !is_continuation[fit]).map(|first| line(first).collect()).collect()
}
