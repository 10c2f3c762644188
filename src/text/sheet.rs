//! Strokes under their ids, and the way from them to lines that are read.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::decode::decoder::Decoder;
use super::language::Language;
use super::language::field::Field;
use super::layout::memory::Memory;
use super::layout::shape::Shape;
use super::layout::{Layout, LineStrokes, joining};
use super::limits::FIELD_FRAMES;
use super::reading::{Contents, PlacedLine};
use super::text_line::{Size, TextLine};
use crate::base::error::Result;
use crate::ink::{Ink, Point};

/// Ink in which the layout finds no writing is still read if the reader trusts it this far, as "O" and "l" are shapes too.
const LEAST_TRUST: f64 = 0.3;

/// What an earlier reading of the same sheet worked out.
#[derive(Default)]
pub struct Known {
    labels: Memory,
    /// By the ids of their strokes, and which of those go over which.
    lines: HashMap<Vec<usize>, Arc<TextLine>>,
}

#[derive(Default)]
pub struct Sheet {
    pub strokes: BTreeMap<usize, (Vec<Point>, Shape)>,
}

/// A line on its way to being read.
enum Stage {
    Known(Arc<TextLine>),
    New(Box<TextLine>),
}

impl Sheet {
    /// Each stroke has its index for an id.
    pub fn of(ink: &Ink) -> Self {
        Self {
            strokes: ink.strokes().map(|points| (points.to_vec(), Shape::new(points))).enumerate().collect(),
        }
    }

    fn shapes(&self) -> Vec<&Shape> {
        self.strokes.values().map(|(_, shape)| shape).collect()
    }

    /// Normalises a line, which is made of some rows of the page. Its strokes are places in `ids`.
    fn prepare(&self, rows: &[LineStrokes], ids: &[usize]) -> Result<TextLine> {
        let (line, mut ink) = (joining::merged(rows), Ink::default());
        line.all().for_each(|stroke| ink.push_stroke(self.strokes[&ids[stroke]].0.iter().copied()));
        let counts: Vec<usize> = rows.iter().map(|row| row.strokes.len()).collect();
        TextLine::new(ink, &counts, line.retraces.iter().map(|&(_, place)| place).collect())
    }

    /// The layout. If it finds nothing to read and no sure scribble, all the ink is one doubtful line.
    fn layout(
        &self,
        ids: &[usize],
        memory: &mut Memory,
        is_single_line: bool,
    ) -> (Layout, Option<LineStrokes>) {
        let layout = Layout::new(&self.shapes(), ids, memory, is_single_line);
        let is_doubtful = layout.lines.is_empty() && !layout.has_sure_scribble && !self.strokes.is_empty();
        (layout, is_doubtful.then(|| LineStrokes::of_all(&self.shapes())))
    }

    /// The lines, normalised but not read.
    pub fn lines(&self) -> Result<Vec<TextLine>> {
        let (ids, mut size) = (Vec::from_iter(self.strokes.keys().copied()), Size::default());
        let (layout, doubtful) = self.layout(&ids, &mut Memory::default(), false);
        let prepare = |strokes: LineStrokes| {
            let line = self.prepare(&[strokes], &ids)?;
            size += line.size;
            size.check().map(|()| line)
        };
        layout.lines.into_iter().chain(doubtful).map(prepare).collect()
    }

    /// Reads the lines that are not `known`, which is left with just the lines that there are now.
    pub fn read(
        &self,
        language: &Language,
        field: Field,
        is_single_line: bool,
        known: &mut Known,
    ) -> Result<Contents> {
        let ids = Vec::from_iter(self.strokes.keys().copied());
        let (Layout { mut lines, non_text, erased, .. }, doubtful) =
            self.layout(&ids, &mut known.labels, is_single_line);
        let is_doubtful = doubtful.is_some();
        lines.extend(doubtful);
        let (mut size, mut stages) = (Size::default(), Vec::new());
        for rows in lines.chunks(if field.is_constrained() { usize::MAX } else { 1 }) {
            let strokes = joining::merged(rows);
            let own: Vec<usize> = strokes.all().map(|stroke| ids[stroke]).collect();
            let key: Vec<usize> = own
                .iter()
                .copied()
                .chain([usize::MAX])
                .chain(strokes.retraces.iter().map(|retrace| retrace.1))
                .collect();
            let stage = match known.lines.get(&key) {
                Some(line) => Stage::Known(line.clone()),
                None => Stage::New(self.prepare(rows, &ids)?.into()),
            };
            size += match &stage {
                Stage::Known(line) => line.size,
                Stage::New(line) => line.size,
            };
            size.check()?;
            stages.push((key, own, stage));
        }
        FIELD_FRAMES.check(if field.is_constrained() { size.frames } else { 0 })?;
        known.lines.clear();
        let mut placed = Vec::new();
        for (key, ids, stage) in stages {
            let before = if placed.is_empty() { field.before } else { "" };
            let line = match stage {
                Stage::Known(line) => line,
                Stage::New(line) => Arc::new(line.read(&Decoder::new(language, Field { before, ..field }))),
            };
            known.lines.insert(key, line.clone());
            placed.push(PlacedLine { line, ids });
        }
        if is_doubtful && placed[0].line.trust() >= LEAST_TRUST {
            return Ok(Contents { lines: placed, ..Contents::default() });
        }
        let [non_text, erased] =
            [non_text, erased].map(|strokes| strokes.into_iter().map(|stroke| ids[stroke]).collect());
        Ok(Contents { lines: if is_doubtful { Vec::new() } else { placed }, non_text, erased })
    }
}
