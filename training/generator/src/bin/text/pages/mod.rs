//! Composes pages for the layout network: notes and diagrams, with the role and the line of every stroke.
//!
//! Lengths are in x-heights, and y is downward.

mod diagram;
mod figures;
mod marks;
mod notes;
mod sheet;
mod writing;

use std::io;

use data_generator::batch::write_batch;
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::text::training::{EDGE_FEATURES, NEIGHBOURS, NODE_FEATURES, graph_of};

use self::sheet::{Role, Sheet};
use self::writing::Scribe;
use crate::synthesis::Synthesis;

/// A batch has pages until it has so many strokes.
const BATCH_STROKES: usize = 1200;
/// The label of a pair of strokes that are not both writing.
const IGNORED: f32 = -1.0;

pub fn any(synthesis: &Synthesis, random: &mut Rng) -> Sheet {
    let scribe = Scribe::new(synthesis, random);
    let mut sheet = match random.usize(0..100) {
        0..45 => notes::field(&scribe, random),
        45..72 => notes::page(&scribe, 1, random),
        72..88 => notes::page(&scribe, random.usize(2..6), random),
        88..97 => diagram::diagram(&scribe, random),
        _ => notes::drawing(&scribe, random),
    };
    let slope = if random.chance(0.25) { random.between(-0.56, 0.56) } else { random.bell(0.03) };
    sheet.turn(slope);
    sheet.digitize(random);
    sheet
}

/// Writes one batch: the features of the nodes and edges, the node at the far end of each edge, each stroke's role,
/// and for each edge whether its strokes share a line, and whether one goes over the other.
pub fn write(synthesis: &Synthesis, random: &mut Rng) -> io::Result<()> {
    let [mut nodes, mut edges, mut ends, mut roles, mut pairs] = [const { Vec::<f32>::new() }; 5];
    while roles.len() < BATCH_STROKES {
        let marks = any(synthesis, random).marks;
        let (graph, features, order) =
            graph_of(&marks.iter().map(|mark| mark.points.clone()).collect::<Vec<_>>());
        for (own, neighbours) in graph.neighbours.iter().enumerate() {
            for &other in neighbours {
                let (a, b) = (&marks[order[own]], &marks[order[other]]);
                let is_writing = own != other && a.role == Role::Writing && b.role == Role::Writing;
                let labels = [a.line == b.line, a.twin.is_some() && a.twin == b.twin];
                ends.push((roles.len() + other) as f32);
                pairs.extend(labels.map(|label| if is_writing { f32::from(label) } else { IGNORED }));
            }
        }
        roles.extend(order.iter().map(|&index| f32::from(marks[index].role as u8)));
        nodes.extend(features.nodes.values);
        edges.extend(features.edges.values);
    }
    let count = roles.len();
    write_batch(&[
        (&[count, NODE_FEATURES], &nodes),
        (&[count, NEIGHBOURS, EDGE_FEATURES], &edges),
        (&[count, NEIGHBOURS], &ends),
        (&[count], &roles),
        (&[count, NEIGHBOURS, 2], &pairs),
    ])
}
