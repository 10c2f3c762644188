//! Parses JavaScript's regular expressions with `regex-syntax`, after respelling the few forms in which the two differ.

use regex_syntax::ast::parse::ParserBuilder;
use regex_syntax::ast::{Ast, ErrorKind};

use crate::base::error::{Error, Result};
use crate::text::limits::{PATTERN_DEPTH, PATTERN_SIZE};

const BACKREFERENCE: &str = "a backreference, such as \\1, cannot be used in reading";
const LOOKAROUND: &str = "a lookahead or lookbehind, such as (?=…), cannot be used in reading";

pub fn refusal(fault: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("pattern: {fault}"))
}

/// Goes through a pattern, and writes it out in Rust's notation.
struct Translation<'a> {
    rest: &'a str,
    output: String,
    /// Whether classes nest and have the operators `&&` and `--`, as with the `v` flag.
    has_set_notation: bool,
}

fn is_class_escape(text: &str) -> bool {
    text.strip_prefix('\\').is_some_and(|rest| rest.starts_with(|letter| "dDwWsSpP".contains(letter)))
}

/// Whether the text after a "{" makes a count of it. Any other brace is a plain character.
fn is_count(text: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let rest = text.trim_start_matches(is_digit);
    rest.len() < text.len()
        && rest.strip_prefix(',').unwrap_or(rest).trim_start_matches(is_digit).starts_with('}')
}

impl Translation<'_> {
    fn next(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    /// Writes `output` if the rest starts with `input`.
    fn replace(&mut self, input: &str, output: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(input) else { return false };
        self.rest = rest;
        self.output.push_str(output);
        true
    }

    fn literal(&mut self, character: char) {
        self.output.push_str(&format!("\\x{{{:x}}}", u32::from(character)));
    }

    /// A character given by so many hexadecimal digits, or else the letter that announced them.
    fn code(&mut self, letter: char, digits: usize) {
        let code = self.rest.get(..digits).and_then(|digits| u32::from_str_radix(digits, 16).ok());
        self.rest = &self.rest[if code.is_some() { digits } else { 0 }..];
        // Half of a surrogate pair is no character, and neither it nor its neighbour can be read.
        self.literal(code.map_or(letter, |code| char::from_u32(code).unwrap_or('\u{d7ff}')));
    }

    /// What follows a backslash.
    fn escape(&mut self, is_in_class: bool) -> Result<()> {
        match self.next().ok_or_else(|| refusal("it ends with a backslash"))? {
            '1'..='9' if !is_in_class => return Err(refusal(BACKREFERENCE)),
            'k' if self.rest.starts_with('<') => return Err(refusal(BACKREFERENCE)),
            'q' if is_in_class && self.has_set_notation => return Err(refusal("\\q{…} is not supported")),
            letter @ ('p' | 'P' | 'u') if self.rest.starts_with('{') => {
                let (braces, rest) = self.rest.split_at(self.rest.find('}').map_or(0, |end| end + 1));
                self.output.push_str(&format!("\\{letter}{braces}"));
                self.rest = rest;
            }
            'u' => self.code('u', 4),
            'x' => self.code('x', 2),
            'c' if self.next().is_some() => self.literal('\0'),
            '0' => self.literal('\0'),
            'b' if is_in_class => self.literal('\u{8}'),
            letter if "dDwWsSbBfnrtv".contains(letter) => self.output.extend(['\\', letter]),
            other => self.literal(other),
        }
        Ok(())
    }

    fn atom(&mut self, first: char) -> Result<()> {
        if first == '\\' {
            return self.escape(true);
        }
        self.literal(first);
        Ok(())
    }

    /// Opens a class if one is next, and gives how much deeper that leads.
    fn open_class(&mut self) -> Option<usize> {
        let is_whole = self.replace("[^]", r"[\s\S]") || self.replace("[]", r"[^\s\S]");
        if is_whole { Some(0) } else { (self.replace("[^", "[^") || self.replace("[", "[")).then_some(1) }
    }

    /// The inside of a class, and its closing bracket.
    fn class(&mut self, mut depth: usize) -> Result<()> {
        while depth > 0 {
            if self.has_set_notation {
                if let Some(deeper) = self.open_class() {
                    depth += deeper;
                    continue;
                } else if self.replace("&&", "&&") || self.replace("--", "--") {
                    if self.rest.starts_with(']') {
                        return Err(refusal("a class ends with an operator"));
                    }
                    continue;
                }
            }
            if self.replace("]", "]") {
                depth -= 1;
                continue;
            }
            let may_start_range = !is_class_escape(self.rest);
            let Some(first) = self.next() else { break };
            self.atom(first)?;
            let is_end = |end: &str| {
                !(end.starts_with(']')
                    || is_class_escape(end)
                    || self.has_set_notation && end.starts_with('-'))
            };
            if may_start_range && self.rest.strip_prefix('-').is_some_and(is_end) {
                self.replace("-", "-");
                self.next().map_or(Ok(()), |last| self.atom(last))?;
            }
        }
        Ok(())
    }

    fn run(mut self) -> Result<String> {
        loop {
            if let Some(depth) = self.open_class() {
                self.class(depth)?;
                continue;
            }
            match self.next() {
                None => return Ok(self.output),
                Some('\\') => self.escape(false)?,
                Some('{') if !is_count(self.rest) => self.literal('{'),
                Some(other) => self.output.push(other),
            }
        }
    }
}

pub fn parse(source: &str, has_set_notation: bool) -> Result<Ast> {
    PATTERN_SIZE.check(source.chars().count())?;
    let translated = Translation { rest: source, output: String::new(), has_set_notation }.run()?;
    let mut parser = ParserBuilder::new().nest_limit(PATTERN_DEPTH.most as u32).build();
    parser.parse(&translated).map_err(|error| match error.kind() {
        ErrorKind::UnsupportedLookAround => refusal(LOOKAROUND),
        ErrorKind::NestLimitExceeded(most) => {
            refusal(format!("too many {}, where the limit is {most}", PATTERN_DEPTH.what))
        }
        other => refusal(other),
    })
}
