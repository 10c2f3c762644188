//! Keeps the classifier's labels from one layout of a page to the next. A stroke is heard one edge further in each
//! round, so only those within a few edges of a change are labelled again, and the result is exactly that of a fresh page.

use std::collections::HashMap;

use super::bounds::Bounds;
use super::classifier::{Labels, classify, rounds};
use super::graph::Graph;
use super::neighbours::NEIGHBOURS;
use super::placed::Placed;

/// All that a stroke's own features depend on, besides its shape.
#[derive(PartialEq)]
struct Setting {
    bounds: Bounds,
    scale: f64,
    neighbour_ids: [usize; NEIGHBOURS],
}

/// By the strokes' ids.
#[derive(Default)]
pub struct Memory(HashMap<usize, (Setting, Labels)>);

impl Memory {
    /// The labels of each stroke. `ids` are in the order in which the strokes were given, and never change their shape.
    pub fn labels(&mut self, strokes: &[Placed], graph: &Graph, ids: &[usize]) -> Vec<&Labels> {
        let (all, id_of) = (0..strokes.len(), |own: usize| ids[strokes[own].index]);
        let setting = |own: usize| Setting {
            bounds: strokes[own].bounds,
            scale: graph.scales[own],
            neighbour_ids: graph.neighbours[own].map(id_of),
        };
        let recall = |own| match self.0.remove(&id_of(own)) {
            Some((before, labels)) if before == setting(own) => (labels, false),
            _ => (Labels::default(), true),
        };
        let (mut labels, mut is_stale): (Vec<_>, Vec<_>) = all.clone().map(recall).unzip();
        for _ in 0..rounds() {
            let hears =
                |own: usize| is_stale[own] || graph.neighbours[own].iter().any(|&other| is_stale[other]);
            is_stale = all.clone().map(hears).collect();
        }
        let stale: Vec<usize> = all.clone().filter(|&own| is_stale[own]).collect();
        classify(graph.features(strokes, &stale), &stale, &graph.neighbours, &mut labels);
        self.0.clear();
        self.0
            .extend(labels.into_iter().enumerate().map(|(own, labels)| (id_of(own), (setting(own), labels))));
        all.map(|own| &self.0[&id_of(own)].1).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ink::Point;
    use crate::text::layout::placed::place;
    use crate::text::layout::shape::Shape;

    #[test]
    fn remembered_labels_are_those_of_a_fresh_page() {
        let rng = &mut fastrand::Rng::with_seed(26);
        let mut stroke = |id: usize| {
            let (x, y) = ((id % 80) as f64, (3 * (id / 80)) as f64);
            Shape::new(&[0; 4].map(|_| Point { x: x + rng.f64(), y: y + rng.f64() }))
        };
        let shapes: Vec<Shape> = (0..240).map(&mut stroke).collect();
        let (mut ids, mut memory): (Vec<usize>, _) = ((0..230).collect(), Memory::default());
        for _ in 0..20 {
            let id = rng.usize(..shapes.len());
            match ids.binary_search(&id) {
                Ok(place) => _ = ids.remove(place),
                Err(place) => ids.insert(place, id),
            }
            let strokes = place(&ids.iter().map(|&id| &shapes[id]).collect::<Vec<_>>());
            let graph = Graph::new(&strokes);
            assert!(
                memory.labels(&strokes, &graph, &ids) == Memory::default().labels(&strokes, &graph, &ids)
            );
        }
    }
}
