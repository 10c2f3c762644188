//! What is written: words, parts of sentences, numbers and codes.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use data_generator::data::read_sentences;
use data_generator::distributions::Distributions;
use fastrand::Rng;
use unicode_normalization::UnicodeNormalization;

const SMALL: &str = "abcdefghijklmnopqrstuvwxyz";
const ACCENTED: &str = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿ";
const OTHER_LETTERS: &str = "æðøþßœ";
const DIGITS: &str = "0123456789";
const SIGNS: &str = ".,'\"-!?:;/()$%+=*&@#_[]<>€£°×÷¿¡ªºµ";
const OTHER_LANGUAGES: [&str; 6] = ["fr", "de", "es", "pt", "it", "nl"];
const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "June", "July", "Aug", "Sept", "Oct", "Nov", "Dec"];
/// Each 9 stands for any digit, each A for a capital, each M for a month and each ¤ for a currency.
#[rustfmt::skip]
const NUMBER_FORMS: [&str; 96] = [
    "99", "99", "999", "999", "9999", "9999", "99999", "9999999", "999999999", "999 999", "99 99 99",
    "9.9", "9.99", "99.9", "99.99", "9.999", "9,9", "99,99", "9,999", "9,999.99", "9.999,99", "99.", "9999,", "-9.99",
    "¤99", "¤9.99", "¤99,999", "99¤", "9,99 ¤", "99%", "9.9%", "99°", "-9°C", "9º", "9ª", "99µm", "#99",
    "9:99", "99:99", "9/9", "9/99", "99/99", "9/9/99", "99/99/99", "99/99/9999", "9.9.9999", "9999-99-99", "9-99-99",
    "999-9999", "99-99", "(999)", "(999) 999", "+99 99 999", "-99", "+9", "99999-9999",
    "9+9=99", "9+99", "99-9=9", "9×9=99", "99÷9=9", "9*9", "99/9=9", "(9+9)×9", "9<99", "99>9", "9 + 9 = 9", "x=9.9",
    "9999999999", "999999", "9/9", "9/99", "¤99,999,999.99", "(999)999-9999",
    "9/9", "99/9", "9/99", "9/9/9999", "9+9", "9+9=99", "99+9=99", "9+9+9", "(999)", "(99)",
    "A9 9AA", "AA-999", "A99", "99A", "AA99", "AA99 AAA", "9AA99", "A9A9A", "9 M 99", "M 99, 9999", "9:99pm", "9am",
];

/// Words, with their counts flattened so that the network learns letters and leaves words to the decoder.
struct Vocabulary {
    words: Vec<String>,
    /// Running totals of the words' weights.
    totals: Vec<f64>,
}

impl Vocabulary {
    fn of(sentences: &[String]) -> Self {
        let mut counts = BTreeMap::<String, f64>::new();
        for word in sentences.iter().flat_map(|sentence| sentence.split(|c: char| !c.is_alphabetic())) {
            *counts.entry(word.to_lowercase()).or_default() += 1.0;
        }
        counts.retain(|word, _| (1..=13).contains(&word.chars().count()));
        let totals = counts.values().scan(0.0, |total, count| {
            *total += count.powf(0.4);
            Some(*total)
        });
        Self { totals: totals.collect(), words: counts.into_keys().collect() }
    }

    fn any(&self, random: &mut Rng) -> &str {
        let target = random.between(0.0, self.totals[self.totals.len() - 1]);
        &self.words[self.totals.partition_point(|&total| total < target)]
    }
}

struct Language {
    sentences: Vec<String>,
    vocabulary: Vocabulary,
}

impl Language {
    fn new(sentences: Vec<String>) -> Self {
        let plain = |c| match c {
            '’' | '‘' => '\'',
            '“' | '”' | '„' | '«' | '»' => '"',
            '–' | '—' => '-',
            other => other,
        };
        let is_known = |c: char| {
            let small = c.to_lowercase().next().unwrap_or(c);
            [SMALL, ACCENTED, OTHER_LETTERS, DIGITS, SIGNS, " "].iter().any(|known| known.contains(small))
        };
        let sentences = sentences.iter().map(|sentence| sentence.nfc().map(plain).collect::<String>());
        let sentences: Vec<_> =
            sentences.filter(|s| !s.trim().is_empty() && s.chars().all(is_known)).collect();
        Self { vocabulary: Vocabulary::of(&sentences), sentences }
    }

    /// A run of words, which may pass from one sentence into the next.
    fn fragment(&self, random: &mut Rng) -> String {
        let [first, second] = [(); 2].map(|()| random.pick(&self.sentences).split_whitespace());
        let (skipped, length) = (random.usize(..first.clone().count()), random.usize(5..22));
        let mut text = String::new();
        for word in first.chain(second).skip(skipped) {
            text = format!("{text} {word}");
            if text.len() > length {
                break;
            }
        }
        text.trim().to_owned()
    }
}

pub struct Texts {
    english: Language,
    others: Vec<Language>,
}

fn string_of(characters: &str, count: usize, random: &mut Rng) -> String {
    (0..count).map(|_| random.character(characters)).collect()
}

/// "ß" has no capital of its own in the alphabet, and the capital of "µ" is Greek.
fn capital(character: char) -> char {
    if "ßµ".contains(character) { character } else { character.to_uppercase().next().unwrap_or(character) }
}

fn capitalized(word: &str) -> String {
    word.chars().enumerate().map(|(index, c)| if index == 0 { capital(c) } else { c }).collect()
}

fn number(random: &mut Rng) -> String {
    let form = *random.pick(&NUMBER_FORMS);
    let fill = |c| match c {
        '9' => random.character(DIGITS),
        'A' => capital(random.character(SMALL)),
        '¤' => random.character("$$€€£"),
        other => other,
    };
    let text: String = form.chars().map(fill).collect();
    if form.contains('M') { text.replace('M', MONTHS[random.usize(..MONTHS.len())]) } else { text }
}

/// Gives a letter or two of a word an accent, so that every accent is seen in every setting.
fn with_accents(word: &str, random: &mut Rng) -> String {
    let accent = |c: char| {
        // The acute, the grave and the circumflex are the commonest, and the likeliest to be taken for each other.
        let all = ACCENTED.chars().chain("àáâèéêìíòóôùú".chars());
        let forms: String = all.filter(|form| form.nfd().next() == Some(c)).collect();
        if !forms.is_empty() && random.chance(0.075 * forms.chars().count() as f64) {
            random.character(&forms)
        } else if random.chance(0.03) {
            random.character(OTHER_LETTERS)
        } else {
            c
        }
    };
    word.chars().map(accent).collect()
}

impl Texts {
    pub fn read(folder: &Path) -> Result<Self> {
        let others = OTHER_LANGUAGES.iter().map(|language| read_sentences(folder, language));
        Ok(Self::new(read_sentences(folder, "en")?, others.collect::<Result<_>>()?))
    }

    /// From sentences of English, and of each other language.
    pub fn new(english: Vec<String>, others: Vec<Vec<String>>) -> Self {
        Self { english: Language::new(english), others: others.into_iter().map(Language::new).collect() }
    }

    fn word(&self, random: &mut Rng) -> String {
        let mut word: Vec<char> = match random.usize(0..100) {
            0..6 => return string_of(SMALL, random.usize(2..7), random),
            6..16 => return random.pick(&self.others).vocabulary.any(random).to_owned(),
            16..28 => return with_accents(self.english.vocabulary.any(random), random),
            _ => self.english.vocabulary.any(random).chars().collect(),
        };
        if random.chance(0.2) {
            let index = random.usize(0..word.len());
            word[index] = random.character(&[SMALL, "bjkqxz"].concat());
        }
        word.into_iter().collect()
    }

    /// A word, at times with a capital or signs around it.
    fn token(&self, random: &mut Rng) -> String {
        let word = self.word(random);
        let word = if random.chance(0.25) { capitalized(&word) } else { word };
        match random.usize(0..200) {
            0..14 => format!("{word}{}", random.character(".....,,,,!?:;")),
            14..17 => format!("{word}'{}", random.character("sst")),
            17..19 => format!("\"{word}\""),
            19..21 => format!("({word})"),
            21 => random.pick(&["[_]", "¿_?", "¡_!", "'_'"]).replace('_', &word),
            22..28 => format!("{word}{}{}", random.character("-----_/@@.&"), self.word(random)),
            _ => word,
        }
    }

    /// An e-mail or web address, which has signs among letters and no spaces.
    fn address(&self, random: &mut Rng) -> String {
        let form =
            *random.pick(&["W@W.D", "W@W.D", "W.W@W", "W9@W.D", "W_W@W", "www.W.D", "W.D/W", "http://W"]);
        let fill = |c| match c {
            'W' => self.word(random).chars().take(random.usize(2..8)).collect(),
            'D' => random.pick(&["com", "org", "net", "de", "fr", "io", "edu", "co.uk"]).to_string(),
            '9' => string_of(DIGITS, random.usize(1..3), random),
            other => other.to_string(),
        };
        form.chars().map(fill).collect()
    }

    fn phrase(&self, random: &mut Rng) -> String {
        let count = random.usize(2..4);
        let part = |_| match random.usize(0..24) {
            0..2 => string_of(DIGITS, random.usize(1..5), random),
            2 => random.character(&[SIGNS, "------&&&"].concat()).into(),
            3 => number(random),
            4 => format!("{}.", capital(random.character(SMALL))),
            _ => self.token(random),
        };
        (0..count).map(part).collect::<Vec<_>>().join(" ")
    }

    /// Words, mostly in small letters.
    pub fn prose(&self, random: &mut Rng) -> String {
        match random.usize(0..100) {
            0..36 => self.english.fragment(random),
            36..42 => random.pick(&self.others).fragment(random),
            42..56 => self.phrase(random),
            _ => self.token(random),
        }
    }

    pub fn any(&self, random: &mut Rng) -> String {
        let text = match random.usize(0..100) {
            0..3 => return string_of(SMALL, 1, random),
            3..5 => return capitalized(&string_of(SMALL, 1, random)),
            5..7 => return string_of(DIGITS, 1, random),
            7 => return string_of(SIGNS, 1, random),
            8..32 => return number(random),
            32 => string_of(&[ACCENTED, OTHER_LETTERS].concat(), 1, random),
            33..40 => {
                // The start of a word will do, since short ones give the most accents for their length.
                let start: String =
                    self.english.vocabulary.any(random).chars().take(random.usize(2..7)).collect();
                (0..3).map(|_| with_accents(&start, random)).find(|word| !word.is_ascii()).unwrap_or(start)
            }
            40..42 => string_of(&[SMALL, &SMALL.to_uppercase(), DIGITS, DIGITS, SIGNS].concat(), 5, random),
            42..45 => self.address(random),
            _ => self.prose(random),
        };
        if random.chance(0.14) { text.chars().map(capital).collect() } else { text }
    }
}
