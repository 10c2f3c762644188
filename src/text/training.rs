//! What the trainer's data generator shares with the reader. Not part of the API.

use super::decode::ctc::TextLattice;
pub use super::frames::grid::{CHANNELS, COLUMNS_PER_FRAME, ROWS, View};
pub use super::frames::normalize::Line;
use super::language::alphabet::classes_of;
pub use super::layout::graph::{EDGE_FEATURES, Features, Graph, NODE_FEATURES};
pub use super::layout::neighbours::NEIGHBOURS;
use super::layout::placed::place;
use super::layout::shape::Shape;
use super::text_line::frames_of;
use crate::ink::Point;
use crate::lattice::Theta;
pub use crate::network::Tensor;

/// The strokes of a line, in its standard form.
pub fn strokes_of(line: &Line) -> Vec<Vec<Point>> {
    line.traces.iter().map(|trace| trace.samples.iter().map(|sample| sample.at).collect()).collect()
}

/// What the layout network sees of some strokes, and the index of the stroke at each node.
pub fn graph_of(strokes: &[Vec<Point>]) -> (Graph, Features, Vec<usize>) {
    let shapes: Vec<Shape> = strokes.iter().map(|stroke| Shape::new(stroke)).collect();
    let placed = place(&shapes.iter().collect::<Vec<_>>());
    let graph = Graph::new(&placed);
    let features = graph.features(&placed, &Vec::from_iter(0..placed.len()));
    (graph, features, placed.iter().map(|stroke| stroke.index).collect())
}

/// Forced alignment by the shipped model: the log probability of a text, and the x at which each of its characters
/// is read. `None` if the model lacks a character, or the line is too short for the text.
pub fn force_align(line: &Line, view: View, text: &str) -> Option<(f64, Vec<f64>)> {
    let classes = classes_of(text, "text").ok()?;
    let lattice = TextLattice::new(&frames_of(line, view), &classes, Theta::default())?;
    Some((lattice.log_partition, lattice.anchors.into_iter().map(view.x_of_frame(line)).collect()))
}
