//! Templates, prepared for searching.

use std::sync::{Arc, OnceLock};

use super::model::Embedding;
use super::options::Options;
use super::placement::{Placement, WritingLine};
use super::view::{ChainFeatures, View};
use crate::ink::Ink;

/// A template, or a prefix of one.
pub(super) struct Entry {
    pub id: u32,
    /// A template's ink before cleaning and normalisation. A prefix keeps none.
    pub ink: Ink,
    /// The fraction of the template's length that this entry covers: 1 for a whole template.
    pub progress: f64,
    pub embedding: Embedding,
    pub features: ChainFeatures,
    pub bias: f64,
    pub stroke_count: usize,
    pub placement: Placement,
    /// Recomputed on demand, because it is several times the size of the other fields and is seldom needed.
    view: OnceLock<Box<View>>,
    /// Made by the first query for an unfinished drawing.
    pub prefixes: OnceLock<Box<[Prefixes]>>,
}

/// Three prefixes of about one length. Only the middle one's embedding is made before a drawing comes near it.
pub(super) struct Prefixes {
    pub middle: Embedding,
    pub entries: OnceLock<[Arc<Entry>; 3]>,
}

impl Entry {
    pub fn new(id: u32, ink: Ink, progress: f64, options: &Options) -> Self {
        let view = View::new(&options.clean(&ink), 0.0, options);
        Self {
            id,
            ink: if progress == 1.0 { ink } else { Ink::default() },
            progress,
            embedding: view.description.embedding,
            features: view.as_drawn().clone(),
            bias: view.description.bias,
            stroke_count: view.figure.ink.strokes().len(),
            placement: view.figure.placement(),
            view: OnceLock::new(),
            prefixes: OnceLock::new(),
        }
    }

    pub fn view(&self, options: &Options) -> &View {
        self.view.get_or_init(|| Box::new(View::new(&options.clean(&self.ink), 0.0, options)))
    }
}

/// The entries, oldest first. A class is a label's index in the recogniser's list.
///
/// Embeddings and classes are stored in arrays of their own, so that a search scans contiguous memory.
pub(super) struct Index {
    pub options: Options,
    pub entries: Vec<Arc<Entry>>,
    pub embeddings: Vec<Embedding>,
    pub classes: Vec<usize>,
    pub class_count: usize,
    pub line: WritingLine,
}

impl Index {
    pub fn new(options: Options) -> Self {
        let (entries, embeddings, classes) = Default::default();
        Self { options, entries, embeddings, classes, class_count: 0, line: WritingLine::EMPTY }
    }

    pub fn add(&mut self, entry: Arc<Entry>, class: usize) {
        self.embeddings.push(entry.embedding);
        self.classes.push(class);
        self.class_count = self.class_count.max(class + 1);
        self.line = self.line.including(entry.placement);
        self.entries.push(entry);
    }

    /// Drops the entries that are not `kept`. Classes are numbered anew by their oldest remaining entry,
    /// as they would be had the others never been added. Returns the old number of each.
    pub fn retain(&mut self, kept: &[bool]) -> Vec<usize> {
        fn retain<T>(items: &mut Vec<T>, kept: &[bool]) {
            let mut kept = kept.iter();
            items.retain(|_| kept.next() == Some(&true));
        }
        retain(&mut self.entries, kept);
        retain(&mut self.embeddings, kept);
        retain(&mut self.classes, kept);
        self.line =
            self.entries.iter().fold(WritingLine::EMPTY, |line, entry| line.including(entry.placement));

        let (mut old_numbers, mut new_numbers) = (Vec::new(), vec![None; self.class_count]);
        for class in &mut self.classes {
            *class = *new_numbers[*class].get_or_insert_with(|| {
                old_numbers.push(*class);
                old_numbers.len() - 1
            });
        }
        self.class_count = old_numbers.len();
        old_numbers
    }

    /// What the options add to the score for a drawing of another size, or at another height, than an entry's.
    #[inline]
    pub fn placement_penalty(&self, drawn: Placement, entry: usize) -> f64 {
        let taught = || self.entries[entry].placement;
        let size = if self.options.size { self.line.size_penalty(drawn, taught()) } else { 0.0 };
        size + if self.options.height { self.line.height_penalty(drawn, taught()) } else { 0.0 }
    }

    /// The entries of each class.
    pub fn members(&self) -> Vec<Vec<usize>> {
        let mut members = vec![Vec::new(); self.class_count];
        self.classes.iter().enumerate().for_each(|(entry, &class)| members[class].push(entry));
        members
    }
}

/// At most `count` of the items, evenly spread.
pub(super) fn sample(items: &[usize], count: usize) -> impl Iterator<Item = usize> {
    let count = count.min(items.len());
    (0..count).map(move |k| items[k * items.len() / count])
}
