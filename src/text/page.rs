//! A page that is read again as it changes, and searched.

use super::decode::spotting::Query;
use super::language::field::Field;
use super::layout::bounds::Bounds;
use super::layout::shape::Shape;
use super::limits::STROKES;
use super::reader::{TextReader, check_limit};
use super::reading::{Contents, Reading};
use super::sheet::{Known, Sheet};
use crate::base::error::{Result, require};
use crate::base::limits::POINTS;
use crate::base::sort::sorted_by;
use crate::ink::Ink;

/// A place that is less likely than this is no hit.
const LEAST_CONFIDENCE: f64 = 0.01;

/// How a page is searched. The default is the 20 best places for whole words.
#[derive(Clone, Copy, Debug)]
pub struct FindOptions {
    /// The most hits to give.
    pub limit: usize,
    /// Whether the query's last word may go on, as while someone is typing it.
    pub prefix: bool,
}

impl Default for FindOptions {
    fn default() -> Self {
        Self { limit: 20, prefix: false }
    }
}

/// A place where a query may be.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// An estimate of the probability that the query is written here.
    pub confidence: f64,
    /// Its line, from 0.
    pub line: usize,
    /// In the ink's own coordinates.
    pub bounds: Bounds,
    /// The ids of the strokes that have a point in it, in order.
    pub strokes: Vec<usize>,
}

/// A page of notes that takes and drops strokes, and reads again only the lines that changed. Its reading is always
/// that of the same strokes read afresh, with ids for indices.
///
/// ```
/// use sumpaths::text::{FindOptions, InkPage, TextOptions, TextReader};
///
/// let reader = TextReader::new(TextOptions::default())?;
/// let mut page = InkPage::new();
/// let seven = page.add(&[[0.0, 0.0], [25.0, 0.0], [10.0, 40.0]])?;
/// assert_eq!(page.read(&reader, 5)?.text(), "7");
/// assert_eq!(page.find(&reader, "7", FindOptions::default())?[0].strokes, [seven]);
/// page.remove(seven);
/// assert_eq!(page.read(&reader, 5)?.text(), "");
/// # Ok::<(), sumpaths::Error>(())
/// ```
#[derive(Default)]
pub struct InkPage {
    sheet: Sheet,
    points: usize,
    next_id: usize,
    /// What was last read, if no stroke has changed since, and the state of the reader that read it.
    contents: Option<Contents>,
    known: Known,
    revision: u64,
}

impl InkPage {
    /// An empty page.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a stroke of `[x, y]` points, and gives its id. Ids count up from 0, and are never used again.
    pub fn add(&mut self, stroke: &[[f64; 2]]) -> Result<usize> {
        STROKES.check(self.sheet.strokes.len() + 1)?;
        POINTS.check(self.points + stroke.len())?;
        if let Some(points) = Ink::new(&[stroke])?.strokes().next() {
            self.sheet.strokes.insert(self.next_id, (points.to_vec(), Shape::new(points)));
            (self.points, self.contents) = (self.points + points.len(), None);
        }
        self.next_id += 1;
        Ok(self.next_id - 1)
    }

    /// Drops a stroke, and says whether the page had any ink under that id.
    pub fn remove(&mut self, id: usize) -> bool {
        let Some((points, _)) = self.sheet.strokes.remove(&id) else { return false };
        (self.points, self.contents) = (self.points - points.len(), None);
        true
    }

    fn contents(&mut self, reader: &TextReader) -> Result<&Contents> {
        if self.revision != reader.revision {
            (self.contents, self.known, self.revision) = (None, Known::default(), reader.revision);
        }
        let read = || self.sheet.read(&reader.language, Field::default(), false, &mut self.known);
        let contents = self.contents.take().map_or_else(read, Ok)?;
        Ok(self.contents.insert(contents))
    }

    /// Gives up to `limit` candidates. With another reader, or one that has new words, every line is read again.
    pub fn read(&mut self, reader: &TextReader, limit: usize) -> Result<Reading> {
        check_limit(limit)?;
        Ok(Reading::new(self.contents(reader)?.clone(), Field::default(), limit))
    }

    /// The places on any one line where a word or phrase may be, best first, whatever its case and accents. They are
    /// ranked by the sum over its alignments with the ink, so it is found even where the best reading is wrong.
    pub fn find(&mut self, reader: &TextReader, query: &str, options: FindOptions) -> Result<Vec<Hit>> {
        require(options.limit > 0, "limit", "at least 1")?;
        let (query, lines) = (Query::new(query, options.prefix)?, &self.contents(reader)?.lines);
        let places = (0..lines.len())
            .flat_map(|line| lines[line].line.find(&query).into_iter().map(move |place| (line, place)));
        let ranked =
            sorted_by(places.filter(|(_, place)| place.1 >= LEAST_CONFIDENCE), |(_, place)| -place.1);
        let hits = ranked.into_iter().map(|(line, (frames, confidence))| {
            let extent = lines[line].line.extent_of_frames(&frames);
            Hit { confidence, line, bounds: extent.bounds, strokes: lines[line].strokes_of(&extent) }
        });
        Ok(hits.filter(|hit| !hit.strokes.is_empty()).take(options.limit).collect())
    }
}
