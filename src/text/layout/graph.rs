//! A page as the layout network sees it: a node for each stroke, and an edge to each of its nearest.
//!
//! Lengths are measured against the height of the strokes nearby, so nothing depends on the page's units.

use super::neighbours::{NEIGHBOURS, nearest};
use super::placed::{Placed, TINY};
use super::shape::{OUTLINE, SHAPE_FEATURES};
use crate::ink::Point;
use crate::network::Tensor;

/// The numbers that describe a stroke.
pub const NODE_FEATURES: usize = SHAPE_FEATURES + 8;
/// The numbers that describe a stroke's neighbour, as seen from it.
pub const EDGE_FEATURES: usize = 32;
/// The shape of a stroke much smaller than this share of its neighbours is the device's noise.
const LEAST_SHAPE: f64 = 0.15;

/// Each stroke, linked to those nearest to it.
pub struct Graph {
    /// The node at the far end of each edge of each node.
    pub neighbours: Vec<[usize; NEIGHBOURS]>,
    /// The height of the writing around each stroke.
    pub scales: Vec<f64>,
}

/// The network's input, for some of the strokes.
pub struct Features {
    /// One row, with a place for each stroke.
    pub nodes: Tensor,
    /// One row, with a place for each neighbour of each stroke in turn.
    pub edges: Tensor,
}

/// Linear near 0, and bounded.
fn squash(value: f64) -> f64 {
    (value / (1.0 + value.abs()).sqrt()).clamp(-6.0, 6.0)
}

/// A height that dots and bars do not lower, and that a drawing or two do not raise.
fn scale(strokes: &[Placed], own: usize, neighbours: &[usize]) -> f64 {
    let near =
        || neighbours.iter().filter(|&&other| other != own).chain([&own]).map(|&index| &strokes[index]);
    let mut heights: Vec<f64> = near().map(|stroke| stroke.height.max(0.05 * stroke.size)).collect();
    heights.sort_by(f64::total_cmp);
    let spacing = (strokes[neighbours[0]].centre - strokes[own].centre).length();
    heights[heights.len() * 3 / 5].max(0.02 * heights[heights.len() - 1]).max(0.01 * spacing).max(TINY)
}

/// The logs of a stroke's size, height and length, and of the scale around it.
fn log_sizes(stroke: &Placed, scale: f64) -> [f64; 4] {
    [stroke.size, stroke.height, stroke.length, 0.97 * scale].map(|length| (length + 0.03 * scale).ln())
}

fn node(stroke: &Placed, scale: f64, logs: [f64; 4], neighbours: usize) -> impl Iterator<Item = f32> {
    let clarity = stroke.size / (stroke.size + LEAST_SHAPE * scale);
    let [size, height, length, _] = logs.map(|log| (log - logs[3]).min(6.0) / 1.5);
    let Point { x, y } = stroke.bounds.size() / scale;
    let company = neighbours as f64 / NEIGHBOURS as f64;
    let others = [clarity, size, height, length, squash(x), squash(y), company, f64::from(neighbours == 0)];
    stroke
        .shape
        .features
        .map(|value| value * clarity as f32)
        .into_iter()
        .chain(others.map(|value| value as f32))
}

/// The distance from each point of one outline to the other, as a line.
fn distances(from: &Placed, to: &Placed, scale: f64) -> [f64; OUTLINE] {
    let (offset, unit) = ((from.centre - to.centre) / scale, (1.0 / scale) as f32);
    let (xs, ys) = (from.xs.map(|x| x * unit + offset.x as f32), from.ys.map(|y| y * unit + offset.y as f32));
    let mut least = [f32::MAX; OUTLINE];
    for segment in 1..OUTLINE {
        let (x, y) = (to.xs[segment - 1] * unit, to.ys[segment - 1] * unit);
        let (dx, dy) = (to.xs[segment] * unit - x, to.ys[segment] * unit - y);
        let inverse = 1.0 / (dx * dx + dy * dy + 1e-12);
        for (index, least) in least.iter_mut().enumerate() {
            let (across, down) = (xs[index] - x, ys[index] - y);
            let along = ((across * dx + down * dy) * inverse).clamp(0.0, 1.0);
            let distance = (across - along * dx).powi(2) + (down - along * dy).powi(2);
            *least = if distance < *least { distance } else { *least };
        }
    }
    least.map(|squared| f64::from(squared.sqrt()))
}

fn edge(from: &Placed, to: &Placed, scale: f64, logs: [[f64; 4]; 2], rank: usize) -> [f64; EDGE_FEATURES] {
    let (a, b, offset) = (from.bounds, to.bounds, (to.centre - from.centre) / scale);
    let [lows, highs, after, before] =
        [b.low - a.low, b.high - a.high, b.low - a.high, a.low - b.high].map(|step| step / scale);
    let apart = distances(from, to, scale);
    let (least, most) =
        apart.iter().fold((f64::MAX, 0.0_f64), |(least, most), &one| (least.min(one), most.max(one)));
    let (mean, own) = (apart.iter().sum::<f64>() / OUTLINE as f64, from.size / scale + 0.1);
    let ends = |stroke: &Placed| {
        [0, OUTLINE - 1]
            .map(|end| stroke.centre + Point { x: stroke.xs[end].into(), y: stroke.ys[end].into() })
    };
    let to_end = |end: Point| {
        ends(to).map(|other| (other - end).length() / scale).into_iter().fold(f64::MAX, f64::min)
    };
    let [first, last] = ends(from).map(to_end);
    let (shared, margin) = (a.gap(b), 0.05 * scale);
    let share = |overlap: f64, side: f64| ((margin - overlap) / (side + margin)).clamp(0.0, 1.0);
    let direction = offset / (offset.length() + 0.1);
    let ratio = |index: usize| (logs[1][index] - logs[0][index]).clamp(-6.0, 6.0) / 1.5;
    let lengths = [
        offset.x,
        2.0 * offset.y,
        lows.x,
        2.0 * lows.y,
        highs.x,
        2.0 * highs.y,
        after.x,
        after.y,
        before.x,
        before.y,
        3.0 * least,
        2.0 * mean,
        most,
        4.0 * mean / own,
        4.0 * most / own,
        2.0 * apart[0],
        2.0 * apart[OUTLINE - 1],
        2.0 * first,
        2.0 * last,
    ];
    let others = [
        share(shared.x, a.size().x),
        share(shared.y, a.size().y),
        share(shared.x, b.size().x),
        share(shared.y, b.size().y),
        direction.x,
        direction.y,
        ratio(0),
        ratio(1),
        ratio(2),
        ratio(3),
        apart.iter().filter(|&&one| one < 0.15).count() as f64 / OUTLINE as f64,
        rank as f64 / NEIGHBOURS as f64,
        1.0,
    ];
    std::array::from_fn(|index| {
        lengths.get(index).map_or_else(|| others[index - lengths.len()], |&length| squash(length))
    })
}

impl Graph {
    pub(crate) fn new(strokes: &[Placed]) -> Self {
        let neighbours = nearest(strokes);
        let scales = (0..strokes.len()).map(|own| scale(strokes, own, &neighbours[own])).collect();
        Self { neighbours, scales }
    }

    pub(crate) fn features(&self, strokes: &[Placed], chosen: &[usize]) -> Features {
        let (Self { neighbours, scales }, count) = (self, chosen.len());
        let logs: Vec<[f64; 4]> =
            strokes.iter().zip(scales).map(|(stroke, &scale)| log_sizes(stroke, scale)).collect();
        let mut nodes = Tensor { height: 1, width: count, channels: NODE_FEATURES, values: Vec::new() };
        let mut edges = Tensor::zeros(1, count * NEIGHBOURS, EDGE_FEATURES);
        let rows = edges.values.as_chunks_mut::<EDGE_FEATURES>().0.chunks_mut(NEIGHBOURS);
        for (&own, row) in chosen.iter().zip(rows) {
            let others = || neighbours[own].into_iter().take_while(|&other| other != own);
            nodes.values.extend(node(&strokes[own], scales[own], logs[own], others().count()));
            for (rank, other) in others().enumerate() {
                let features =
                    edge(&strokes[own], &strokes[other], scales[own], [logs[own], logs[other]], rank);
                row[rank] = features.map(|value| value as f32);
            }
        }
        Features { nodes, edges }
    }
}
