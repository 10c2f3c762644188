use super::embedding::Embedding;
use super::options::Options;
use super::template::Prepared;
use crate::Ink;

/// The templates, oldest first. A class is a label's place in the recogniser's list.
///
/// Embeddings and classes are kept apart from the rest, so that a search reads them in one run of memory.
pub(super) struct Store {
    pub options: Options,
    pub templates: Vec<Prepared>,
    pub embeddings: Vec<Embedding>,
    pub classes: Vec<usize>,
    pub class_count: usize,
}

impl Store {
    pub fn new(options: Options) -> Self {
        Self { options, templates: Vec::new(), embeddings: Vec::new(), classes: Vec::new(), class_count: 0 }
    }

    pub fn add(&mut self, id: u32, class: usize, ink: Ink) {
        let (template, embedding) = Prepared::new(id, ink, &self.options);
        self.templates.push(template);
        self.embeddings.push(embedding);
        self.classes.push(class);
        self.class_count = self.class_count.max(class + 1);
    }

    /// Drops the templates that are not `kept`. Classes are numbered anew by their oldest remaining template,
    /// as they would be had the others never been added. Returns the old number of each.
    pub fn retain(&mut self, kept: &[bool]) -> Vec<usize> {
        fn retain<T>(items: &mut Vec<T>, kept: &[bool]) {
            let mut kept = kept.iter();
            items.retain(|_| kept.next() == Some(&true));
        }
        retain(&mut self.templates, kept);
        retain(&mut self.embeddings, kept);
        retain(&mut self.classes, kept);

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

    /// The templates of each class.
    pub fn members(&self) -> Vec<Vec<usize>> {
        let mut members = vec![Vec::new(); self.class_count];
        self.classes.iter().enumerate().for_each(|(template, &class)| members[class].push(template));
        members
    }
}

/// At most `count` of the items, evenly spread.
pub(super) fn sample(items: &[usize], count: usize) -> impl Iterator<Item = usize> {
    let count = count.min(items.len());
    (0..count).map(move |k| items[k * items.len() / count])
}
