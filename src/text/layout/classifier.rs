//! A graph network that gives each stroke a role, and says of each two neighbours whether they share a line and
//! whether one goes over the other. `training/trainer/layout.py` is the same thing in PyTorch.
//!
//! Its file, `models/layout.bin`, holds `SPLY` and the version, 1. Then come its perceptrons in the order of the
//! fields below, each as its length in four bytes, little-endian, and a network as `network/file.rs` describes it.

use std::sync::LazyLock;

use super::graph::Features;
use super::neighbours::NEIGHBOURS;
use crate::network::{Network, Tensor};

/// What a stroke is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Writing,
    /// An underline, a box, a bullet, an arrow, a picture or a speck.
    Drawing,
    Scribble,
    /// What a scribble covers.
    Erased,
}

pub const ROLES: [Role; 4] = [Role::Writing, Role::Drawing, Role::Scribble, Role::Erased];

/// In each round, an edge hears from its two strokes, and then a stroke from its edges.
struct Round {
    to_ends: Network,
    to_message: Network,
    to_update: Network,
}

struct Model {
    of_nodes: Network,
    of_edges: Network,
    to_roles: Network,
    to_relations: Network,
    rounds: Vec<Round>,
}

static MODEL: LazyLock<Model> = LazyLock::new(|| {
    Model::read(include_bytes!("../../../models/layout.bin")).expect("the built-in layout model is sound")
});

/// What the network says of a stroke.
#[derive(Clone, Default, PartialEq)]
pub struct Labels {
    /// The log odds of each of [`ROLES`].
    pub roles: [f32; ROLES.len()],
    /// For each neighbour, the log odds of sharing its line and of being a retrace.
    pub relations: [[f32; 2]; NEIGHBOURS],
    /// What the edges that end at it heard from it, in each round in turn.
    said: Vec<f32>,
}

impl Round {
    fn apply(
        &self,
        Features { nodes, edges }: &mut Features,
        chosen: &[usize],
        neighbours: &[[usize; NEIGHBOURS]],
        labels: &mut [Labels],
    ) {
        let (ends, width) = (self.to_ends.run_on_each(nodes.clone()).values, edges.channels);
        let start = labels[chosen[0]].said.len();
        for (&own, ends) in chosen.iter().zip(ends.chunks(2 * width)) {
            labels[own].said.extend(&ends[width..]);
        }
        let messages = self.to_message.run_on_each(edges.clone()).values;
        let mut heard = Tensor::zeros(1, nodes.width, nodes.channels + 2 * width);
        let mut rows = messages.chunks(width).zip(edges.values.chunks_mut(width));
        for (place, heard) in heard.values.chunks_mut(nodes.channels + 2 * width).enumerate() {
            let (state, pooled) = heard.split_at_mut(nodes.channels);
            state.copy_from_slice(&nodes.values[place * nodes.channels..][..nodes.channels]);
            let ((mean, most), near) = (pooled.split_at_mut(width), &ends[2 * place * width..][..width]);
            for (&other, (message, edge)) in neighbours[chosen[place]].iter().zip(&mut rows) {
                let (far, message, edge) =
                    (&labels[other].said[start..][..width], &message[..width], &mut edge[..width]);
                for channel in 0..width {
                    let sum = message[channel] + near[channel] + far[channel];
                    let value = if sum > 0.0 { sum } else { 0.0 };
                    edge[channel] += value;
                    mean[channel] += value * (1.0 / NEIGHBOURS as f32);
                    most[channel] = if value > most[channel] { value } else { most[channel] };
                }
            }
        }
        let changes = self.to_update.run_on_each(heard).values;
        nodes.values.iter_mut().zip(changes).for_each(|(value, change)| *value += change);
    }
}

impl Model {
    fn read(file: &[u8]) -> Option<Self> {
        let mut rest = file.strip_prefix(b"SPLY\x01")?;
        let mut next = || {
            let (length, later) = rest.split_first_chunk()?;
            let network;
            (network, rest) = later.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            Network::read(network).ok()
        };
        let (of_nodes, of_edges, to_roles, to_relations) = (next()?, next()?, next()?, next()?);
        let round = || Some(Round { to_ends: next()?, to_message: next()?, to_update: next()? });
        Some(Self { of_nodes, of_edges, to_roles, to_relations, rounds: std::iter::from_fn(round).collect() })
    }
}

pub fn rounds() -> usize {
    MODEL.rounds.len()
}

/// Labels the `chosen` strokes, whose features are given. All others must have their labels already.
pub fn classify(
    given: Features,
    chosen: &[usize],
    neighbours: &[[usize; NEIGHBOURS]],
    labels: &mut [Labels],
) {
    if chosen.is_empty() {
        return;
    }
    chosen.iter().for_each(|&own| labels[own].said.clear());
    let mut state = Features {
        nodes: MODEL.of_nodes.run_on_each(given.nodes),
        edges: MODEL.of_edges.run_on_each(given.edges),
    };
    MODEL.rounds.iter().for_each(|round| round.apply(&mut state, chosen, neighbours, labels));
    let (roles, relations) =
        (MODEL.to_roles.run_on_each(state.nodes), MODEL.to_relations.run_on_each(state.edges));
    for (place, &own) in chosen.iter().enumerate() {
        labels[own].roles = roles.values.as_chunks().0[place];
        labels[own].relations = relations.values.as_chunks().0.as_chunks().0[place];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::layout::graph::{EDGE_FEATURES, NODE_FEATURES};

    #[test]
    fn the_network_gives_what_it_gave_the_trainer() {
        let bytes = include_bytes!("../../../models/layout.pin").as_chunks().0;
        let (mut values, count) = (bytes.iter().map(|&four| f32::from_le_bytes(four)), 6);
        let mut take = |width, channels| Tensor {
            height: 1,
            width,
            channels,
            values: values.by_ref().take(width * channels).collect(),
        };
        let (nodes, edges) = (take(count, NODE_FEATURES), take(count * NEIGHBOURS, EDGE_FEATURES));
        let neighbours: Vec<_> = take(count, NEIGHBOURS)
            .values
            .as_chunks()
            .0
            .iter()
            .map(|ends| ends.map(|end| end as usize))
            .collect();
        let mut labels = vec![Labels::default(); count];
        classify(Features { nodes, edges }, &Vec::from_iter(0..count), &neighbours, &mut labels);
        let relations = labels.iter().flat_map(|each| each.relations).flatten();
        let scores: Vec<f32> = labels.iter().flat_map(|each| each.roles).chain(relations).collect();
        let expected: Vec<f32> = values.collect();
        assert_eq!(scores.len(), expected.len());
        // The file keeps its scales to 8 bits.
        assert!(
            scores
                .iter()
                .zip(expected)
                .all(|(score, expected)| (score - expected).abs() < 0.2 + 0.03 * expected.abs())
        );
    }
}
