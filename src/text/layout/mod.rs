//! Sorts strokes into writing and the rest, and the writing into lines, whatever the order of the strokes.
//!
//! Each stroke's `shape` is `placed` on the page, and linked to its nearest `neighbours` in a `graph`. The
//! `classifier` labels that graph, `clustering` groups the writing by those labels, and `lines` orders the groups.

pub mod bounds;
mod classifier;
mod clustering;
pub mod graph;
pub mod joining;
mod lines;
pub mod memory;
pub mod neighbours;
pub mod placed;
pub mod shape;

use self::classifier::{Labels, ROLES, Role};
use self::graph::Graph;
use self::memory::Memory;
use self::placed::Placed;
use self::shape::Shape;

/// What is added to the log odds of writing, since a lost letter is worse than a stray one: on a page, and where the
/// ink is known to be one line of a field.
const WRITING_BIAS: f32 = 0.7;
const SINGLE_LINE_BIAS: f32 = 2.0;
/// No one edge counts for more than these log odds, so that several can outvote it.
const SUREST: f32 = 5.0;
/// A stroke smaller than this share of the writing around it cannot make a line.
const LEAST_LETTER: f64 = 0.4;
/// Such a stroke is a speck, unless the log odds that it is on some neighbour's line are above this.
const LEAST_ATTACHMENT: f32 = -3.0;
/// A stroke of writing is seldom longer than this many times the longer side of its box.
const DENSEST_WRITING: f64 = 6.0;

/// The strokes of a line. Each is an index among those that were given.
#[derive(Default)]
pub struct LineStrokes {
    pub strokes: Vec<usize>,
    /// Strokes that go over others, each with the place in `strokes` of the one that is read for it.
    pub retraces: Vec<(usize, usize)>,
}

#[derive(Default)]
pub struct Layout {
    /// From the top down.
    pub lines: Vec<LineStrokes>,
    /// The strokes that are on no line, and those of them that are scribbles or lie under one.
    pub non_text: Vec<usize>,
    pub erased: Vec<usize>,
    /// Whether some scribble cannot be a misjudged letter: it covers writing, or is too dense.
    pub has_sure_scribble: bool,
}

/// A page, as the classifier has labelled it.
struct Labelled<'a> {
    strokes: Vec<Placed<'a>>,
    graph: Graph,
    labels: Vec<&'a Labels>,
    roles: Vec<Role>,
}

impl<'a> Labelled<'a> {
    fn new(shapes: &[&'a Shape], ids: &[usize], memory: &'a mut Memory, bias: f32) -> Self {
        let strokes = placed::place(shapes);
        let graph = Graph::new(&strokes);
        let labels = memory.labels(&strokes, &graph, ids);
        let role = |labels: &&Labels| {
            let biased = ROLES
                .into_iter()
                .zip(labels.roles)
                .map(|(role, odds)| (role, odds + f32::from(role == Role::Writing) * bias));
            biased.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(Role::Writing, |(role, _)| role)
        };
        let mut roles: Vec<Role> = labels.iter().map(role).collect();
        // Nothing is erased without a scribble.
        let unerased = if roles.contains(&Role::Scribble) { Role::Erased } else { Role::Writing };
        roles.iter_mut().filter(|role| **role == Role::Erased).for_each(|role| *role = unerased);
        Self { strokes, graph, labels, roles }
    }

    fn writing(&self) -> impl Iterator<Item = usize> {
        (0..self.strokes.len()).filter(|&stroke| self.roles[stroke] == Role::Writing)
    }

    /// A stroke's neighbours that are writing, with the log odds of sharing its line and of going over it.
    fn relations(&self, own: usize) -> impl Iterator<Item = (usize, [f32; 2])> {
        let all = self.graph.neighbours[own].into_iter().zip(self.labels[own].relations);
        all.filter(move |&(other, _)| other != own && self.roles[other] == Role::Writing)
    }

    /// Groups of writing that share a line. Specks are in none.
    fn clusters(&self) -> Vec<Vec<usize>> {
        let edges = |own| {
            self.relations(own).map(move |(other, [line, _])| (own, other, line.clamp(-SUREST, SUREST)))
        };
        let ids = clustering::cluster(self.strokes.len(), self.writing().flat_map(edges));
        let mut has_letter = vec![false; ids.len()];
        self.writing().for_each(|own| {
            has_letter[ids[own]] |= self.strokes[own].size >= LEAST_LETTER * self.graph.scales[own]
        });
        let mut clusters = vec![Vec::new(); ids.len()];
        for own in self.writing() {
            let hosts = self
                .relations(own)
                .filter(|&(other, [line, _])| has_letter[ids[other]] && line > LEAST_ATTACHMENT);
            let host = || hosts.max_by(|a, b| a.1[0].total_cmp(&b.1[0])).map(|(other, _)| other);
            if let Some(host) = has_letter[ids[own]].then_some(own).or_else(host) {
                clusters[ids[host]].push(own);
            }
        }
        clusters.retain(|cluster| !cluster.is_empty());
        clusters
    }

    /// Of two strokes that each take the other for a retrace, the first is read.
    fn line(&self, mut members: Vec<usize>) -> LineStrokes {
        members.sort_unstable();
        let (mut line, mut read) = (LineStrokes::default(), Vec::new());
        let goes_over =
            |a: usize, b: usize| self.relations(a).any(|(other, [_, retrace])| other == b && retrace > 0.0);
        for own in members {
            let twins =
                self.relations(own).filter(|&(other, [_, retrace])| retrace > 0.0 && goes_over(other, own));
            match twins.filter_map(|(other, _)| read.binary_search(&other).ok()).next() {
                Some(place) => line.retraces.push((self.strokes[own].index, place)),
                None => read.push(own),
            }
        }
        LineStrokes { strokes: read.into_iter().map(|own| self.strokes[own].index).collect(), ..line }
    }
}

impl LineStrokes {
    /// All the strokes as one line, in an order that depends only on where they lie.
    pub fn of_all(shapes: &[&Shape]) -> Self {
        Self {
            strokes: placed::place(shapes).iter().map(|stroke| stroke.index).collect(),
            retraces: Vec::new(),
        }
    }

    /// The strokes that are read, and then the retraces.
    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.strokes.iter().copied().chain(self.retraces.iter().map(|&(stroke, _)| stroke))
    }
}

impl Layout {
    /// `memory` knows the strokes by their `ids`, and saves labelling again those that it has seen.
    pub fn new(shapes: &[&Shape], ids: &[usize], memory: &mut Memory, is_single_line: bool) -> Self {
        if shapes.is_empty() {
            return Self::default();
        }
        let page =
            Labelled::new(shapes, ids, memory, if is_single_line { SINGLE_LINE_BIAS } else { WRITING_BIAS });
        let groups = if is_single_line {
            vec![page.writing().collect()]
        } else {
            lines::join(page.clusters(), &page.strokes)
        };
        let lines: Vec<LineStrokes> = groups
            .into_iter()
            .filter(|members| !members.is_empty())
            .map(|members| page.line(members))
            .collect();
        let mut is_read = vec![false; shapes.len()];
        lines.iter().flat_map(LineStrokes::all).for_each(|stroke| is_read[stroke] = true);
        let with_roles = page.strokes.iter().zip(&page.roles);
        let is_erased = |(_, role): &(_, &Role)| matches!(role, Role::Scribble | Role::Erased);
        let mut erased: Vec<usize> = with_roles.filter(is_erased).map(|(stroke, _)| stroke.index).collect();
        erased.sort_unstable();
        let non_text = (0..shapes.len()).filter(|&stroke| !is_read[stroke]).collect();
        let has_sure_scribble = page.roles.contains(&Role::Erased)
            || erased.iter().any(|&stroke| shapes[stroke].length > DENSEST_WRITING);
        Self { lines, non_text, erased, has_sure_scribble }
    }
}
