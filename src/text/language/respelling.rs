//! Gives the entries in a text back as their list spells them.

use super::alphabet::{Class, SPACE, properties};
use super::transliteration::transliterate;
use super::word_list::{NodeId, ROOT, WordList};

/// The most spellings that one text is offered in.
const MOST_SPELLINGS: usize = 4;

/// A text as it is reported.
#[derive(Clone, Default)]
pub struct Spelled {
    pub text: String,
    /// For each class that was read, the index of its character in the text.
    pub places: Vec<usize>,
    /// Its share among the entries that are written alike, as "Łaska" and "Laska" are.
    pub share: f64,
}

impl Spelled {
    fn of_entry((text, share): (&str, f64)) -> Self {
        let mut read = Vec::new();
        transliterate(text, &mut read);
        Self { text: text.into(), places: read.iter().map(|&(_, place)| place).collect(), share }
    }

    pub fn as_written(classes: &[Class], share: f64) -> Self {
        let text = classes.iter().map(|&class| properties(class).character).collect();
        Self { text, places: (0..classes.len()).collect(), share }
    }

    fn followed_by(&self, next: &Self) -> Self {
        let offset = self.text.chars().count();
        let places = self.places.iter().copied().chain(next.places.iter().map(|place| offset + place));
        Self {
            text: [&*self.text, &next.text].concat(),
            places: places.collect(),
            share: self.share * next.share,
        }
    }
}

/// The longest entry with a spelling of its own that starts a text and ends where a word does, and its length.
fn longest_entry(list: &WordList, classes: &[Class]) -> Option<(NodeId, usize)> {
    let path = classes.iter().scan(ROOT, |id, &class| list.child(*id, class).inspect(|child| *id = *child));
    let ends_word =
        |next: &Class| if list.is_closed { *next == SPACE } else { !properties(*next).is_alphanumeric() };
    let is_entry = |&(id, length): &(NodeId, usize)| {
        classes.get(length).is_none_or(ends_word) && list.entries(id).next().is_some()
    };
    path.zip(1..).filter(is_entry).last()
}

/// The ways to report a text, likeliest first.
pub fn spellings(list: &WordList, classes: &[Class]) -> Vec<Spelled> {
    let mut all = vec![Spelled::as_written(&[], 1.0)];
    let (mut done, mut start) = (0, 0);
    while start < classes.len() {
        let starts_word = start == 0 || !properties(classes[start - 1]).is_alphanumeric();
        let Some((id, length)) = starts_word.then(|| longest_entry(list, &classes[start..])).flatten() else {
            start += 1;
            continue;
        };
        let mut options: Vec<Spelled> = list.entries(id).map(Spelled::of_entry).collect();
        // An open list keeps no spelling for an entry that is written just as it is given.
        let rest = 1.0 - options.iter().map(|option| option.share).sum::<f64>();
        options.extend(
            (rest > 1e-3 && !list.is_closed).then(|| Spelled::as_written(&classes[start..][..length], rest)),
        );
        let between = Spelled::as_written(&classes[done..start], 1.0);
        let extend =
            |before: Spelled| options.iter().map(|option| before.followed_by(option)).collect::<Vec<_>>();
        all = all.iter().map(|before| before.followed_by(&between)).flat_map(extend).collect();
        all.sort_by(|a, b| b.share.total_cmp(&a.share));
        all.truncate(MOST_SPELLINGS);
        start += length;
        done = start;
    }
    all.iter().map(|before| before.followed_by(&Spelled::as_written(&classes[done..], 1.0))).collect()
}
