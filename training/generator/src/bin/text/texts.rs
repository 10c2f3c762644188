//! What is written: words, numbers, codes and short phrases.

use data_generator::distributions::Distributions;
use fastrand::Rng;

use std::fs::read_to_string;
use std::path::Path;

use anyhow::{Context, Result};
use serde::Deserialize;

const SMALL: &str = "abcdefghijklmnopqrstuvwxyz";
const DIGITS: &str = "0123456789";
const SIGNS: &str = ".,'\"-!?:;/()$%+=*&@#_[]<>";
/// Each 9 stands for any digit.
#[rustfmt::skip]
const NUMBER_FORMS: [&str; 30] = [
    "99", "99", "999", "999", "9999", "9999", "99999", "9999999", "9.9", "99.99", "9,999", "$99", "$9.99", "99%",
    "9:99", "99/99", "9/9/99", "999-9999", "99-99", "(999)", "-99", "+9", "#99", "9+9=99",
    "999999999", "$99,999", "9-99-99", "99:99", "9/9", "(99)99",
];

#[derive(Deserialize)]
struct Entry {
    word: String,
    count: f64,
}

pub struct Texts {
    words: Vec<String>,
    /// Running totals of the words' weights.
    totals: Vec<f64>,
}

fn string_of(characters: &str, count: usize, random: &mut Rng) -> String {
    (0..count).map(|_| random.character(characters)).collect()
}

fn number(random: &mut Rng) -> String {
    random.pick(&NUMBER_FORMS).chars().map(|c| if c == '9' { random.character(DIGITS) } else { c }).collect()
}

impl Texts {
    /// Counts are flattened, so that the network learns letters and leaves words to the decoder.
    pub fn read(path: &Path) -> Result<Self> {
        let json = read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
        let mut entries: Vec<Entry> = serde_json::from_str(&json)?;
        entries.retain(|entry| {
            entry.word.len() <= 11 && entry.word.bytes().all(|byte| byte.is_ascii_alphabetic())
        });
        let totals = entries.iter().scan(0.0, |total, entry| {
            *total += entry.count.powf(0.45);
            Some(*total)
        });
        Ok(Self {
            totals: totals.collect(),
            words: entries.iter().map(|entry| entry.word.to_lowercase()).collect(),
        })
    }

    fn word(&self, longest: usize, random: &mut Rng) -> String {
        loop {
            let target = random.between(0.0, self.totals[self.totals.len() - 1]);
            let mut word = self.words[self.totals.partition_point(|&total| total < target)].clone();
            if random.chance(0.3) {
                let index = random.usize(0..word.len());
                word.replace_range(index..=index, &string_of(&[SMALL, "bkxz"].concat(), 1, random));
            }
            if word.len() <= longest {
                return word;
            }
        }
    }

    fn token(&self, longest: usize, random: &mut Rng) -> String {
        let mut token = match random.usize(0..100) {
            0..9 => string_of(SMALL, random.usize(2..longest.min(6) + 1), random),
            _ => self.word(longest, random),
        };
        if random.chance(0.2) {
            token[..1].make_ascii_uppercase();
        }
        match random.usize(0..100) {
            0..7 => format!("{token}{}", random.character(".....,,,,!?:;")),
            7..9 => format!("{token}'{}", random.character("sst")),
            9 => format!("\"{token}\""),
            10 => format!("({token})"),
            11..13 => format!("{token}{}{}", random.character("--_/@.&"), self.word(3, random)),
            _ => token,
        }
    }

    fn phrase(&self, random: &mut Rng) -> String {
        let count = random.usize(2..4);
        let part = |_| match random.usize(0..20) {
            0 => string_of(DIGITS, random.usize(1..4), random),
            1 => string_of(SIGNS, 1, random),
            2 => string_of("aaI", 1, random),
            _ => self.token(if count == 2 { 6 } else { 4 }, random),
        };
        (0..count).map(part).collect::<Vec<_>>().join(" ")
    }

    pub fn any(&self, random: &mut Rng) -> String {
        let text = match random.usize(0..100) {
            0..3 => return string_of(SMALL, 1, random),
            3..5 => return string_of(SMALL, 1, random).to_uppercase(),
            5..7 => return string_of(DIGITS, 1, random),
            7 => return string_of(SIGNS, 1, random),
            8..20 => return number(random),
            20..22 => string_of(&[SMALL, &SMALL.to_uppercase(), DIGITS, DIGITS, SIGNS].concat(), 5, random),
            22..36 => self.phrase(random),
            _ => self.token(*random.pick(&[5, 7, 11]), random),
        };
        if random.chance(0.15) { text.to_uppercase() } else { text }
    }
}
