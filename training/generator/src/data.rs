use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use anyhow::{Context, Result};
use flate2::read::GzDecoder;
use serde::Deserialize;

/// Points as `[x, y]`, with y downward.
pub type Stroke = Vec<[f64; 2]>;

#[derive(Clone, Default, Deserialize)]
pub struct Sample {
    pub label: String,
    /// What was written, where one label covers several characters.
    pub character: Option<String>,
    /// A name or a number, or null.
    #[serde(default)]
    pub writer: serde_json::Value,
    /// Whether Quick, Draw! took the doodle for its label.
    pub recognized: Option<bool>,
    pub strokes: Vec<Stroke>,
}

/// Reads a set such as `open/omniglot` from the data folder.
pub fn read_samples(folder: &Path, set: &str) -> Result<Vec<Sample>> {
    let path = folder.join(format!("{set}.jsonl.gz"));
    let parse = |line: &String| serde_json::from_str(line).with_context(|| format!("bad sample in {set}"));
    read_lines(&path)?.iter().map(parse).collect()
}

/// Reads the sentences of a language, which is named by its two letters.
pub fn read_sentences(folder: &Path, language: &str) -> Result<Vec<String>> {
    read_lines(&folder.join(format!("language/sentences-{language}.txt.gz")))
}

/// Reads a gzipped text file.
pub fn read_lines(path: &Path) -> Result<Vec<String>> {
    let read = || BufReader::new(GzDecoder::new(File::open(path)?)).lines().collect::<std::io::Result<_>>();
    read().with_context(|| format!("cannot read {}", path.display()))
}
