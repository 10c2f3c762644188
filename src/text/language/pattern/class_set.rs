//! Which of the model's characters a character class holds, by JavaScript's rules: `\d` and `\w` are ASCII.

use std::array::from_fn;

use regex_syntax::ast::{self, Ast, ClassPerlKind, ClassSetBinaryOpKind, ClassSetItem, ClassUnicodeKind};

use super::boundary::is_word;
use super::syntax::refusal;
use crate::base::error::Result;
use crate::text::language::alphabet::{BLANK, Category, Class, NOT_TEXT, Properties, class_of, properties};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ClassSet([u64; 4]);

impl ClassSet {
    pub const EMPTY: Self = Self([0; 4]);

    pub fn such_that(holds: impl Fn(Class) -> bool) -> Self {
        let mut set = Self::EMPTY;
        for class in (BLANK + 1..NOT_TEXT).filter(|&class| holds(class)) {
            set.0[usize::from(class / 64)] |= 1 << (class % 64);
        }
        set
    }

    pub fn contains(self, class: Class) -> bool {
        self.0[usize::from(class / 64)] >> (class % 64) & 1 == 1
    }

    pub fn classes(self) -> impl Iterator<Item = Class> {
        (BLANK + 1..NOT_TEXT).filter(move |&class| self.contains(class))
    }

    pub fn len(self) -> u32 {
        self.0.iter().map(|bits| bits.count_ones()).sum()
    }

    pub fn union(self, other: Self) -> Self {
        Self(from_fn(|index| self.0[index] | other.0[index]))
    }

    pub fn intersection(self, other: Self) -> Self {
        Self(from_fn(|index| self.0[index] & other.0[index]))
    }

    fn negated_if(self, is_negated: bool) -> Self {
        if is_negated { Self::such_that(|class| !self.contains(class)) } else { self }
    }
}

/// The Unicode properties that tell the model's characters apart.
fn property(name: &str) -> Result<fn(&Properties) -> bool> {
    fn is_symbol(of: &Properties) -> bool {
        "$+<=>^`|~€£°×÷".contains(of.character)
    }
    Ok(match name {
        "L" | "Letter" | "Alphabetic" | "Alpha" | "Latin" | "Latn" => Properties::is_letter,
        "Lu" | "Uppercase_Letter" | "Uppercase" | "Upper" => |of| of.category == Category::Capital,
        "Ll" | "Lowercase_Letter" | "Lowercase" | "Lower" => |of| of.category == Category::Small,
        "N" | "Number" | "Nd" | "Decimal_Number" => |of| of.category == Category::Digit,
        "Z" | "Separator" | "Zs" | "Space_Separator" | "White_Space" => |of| of.category == Category::Space,
        "P" | "Punctuation" => {
            |of| of.category == Category::Sign && !of.character.is_alphabetic() && !is_symbol(of)
        }
        "Pd" | "Dash_Punctuation" => |of| of.character == '-',
        "S" | "Symbol" => is_symbol,
        "Sc" | "Currency_Symbol" => |of| "$€£".contains(of.character),
        "ASCII" => |of| of.character.is_ascii(),
        // Texts are composed, so they hold no marks.
        "M" | "Mark" | "Mn" | "Nonspacing_Mark" => |_| false,
        _ => return Err(refusal(format!("the Unicode property {name} is not supported"))),
    })
}

/// Evaluates the parts of a pattern that stand for one character.
#[derive(Clone, Copy)]
pub struct Evaluator {
    pub ignores_case: bool,
}

impl Evaluator {
    fn set(self, holds: impl Fn(&Properties) -> bool) -> ClassSet {
        let other_case = |of: &Properties| of.other_case.filter(|_| self.ignores_case).map(properties);
        ClassSet::such_that(|class| {
            holds(properties(class)) || other_case(properties(class)).is_some_and(&holds)
        })
    }

    fn literal(self, character: char) -> ClassSet {
        class_of(character).map_or(ClassSet::EMPTY, |_| self.set(|of| of.character == character))
    }

    fn perl(self, class: &ast::ClassPerl) -> ClassSet {
        let holds = |of: &Properties| match class.kind {
            ClassPerlKind::Digit => of.category == Category::Digit,
            ClassPerlKind::Space => of.category == Category::Space,
            ClassPerlKind::Word => is_word(of.character),
        };
        self.set(holds).negated_if(class.negated)
    }

    fn unicode(self, class: &ast::ClassUnicode) -> Result<ClassSet> {
        let name = match &class.kind {
            ClassUnicodeKind::OneLetter(letter) => &letter.to_string(),
            ClassUnicodeKind::Named(name) | ClassUnicodeKind::NamedValue { value: name, .. } => name,
        };
        Ok(self.set(property(name)?).negated_if(class.is_negated()))
    }

    fn item(self, item: &ClassSetItem) -> Result<ClassSet> {
        Ok(match item {
            ClassSetItem::Empty(_) | ClassSetItem::Ascii(_) => ClassSet::EMPTY,
            ClassSetItem::Literal(literal) => self.literal(literal.c),
            ClassSetItem::Range(range) => {
                self.set(|of| (range.start.c..=range.end.c).contains(&of.character))
            }
            ClassSetItem::Unicode(class) => self.unicode(class)?,
            ClassSetItem::Perl(class) => self.perl(class),
            ClassSetItem::Bracketed(class) => self.operation(&class.kind)?.negated_if(class.negated),
            ClassSetItem::Union(union) => {
                let sets = union.items.iter().map(|item| self.item(item)).collect::<Result<Vec<_>>>()?;
                sets.into_iter().fold(ClassSet::EMPTY, ClassSet::union)
            }
        })
    }

    fn operation(self, set: &ast::ClassSet) -> Result<ClassSet> {
        match set {
            ast::ClassSet::Item(item) => self.item(item),
            ast::ClassSet::BinaryOp(op) => {
                let right = self.operation(&op.rhs)?.negated_if(op.kind == ClassSetBinaryOpKind::Difference);
                Ok(self.operation(&op.lhs)?.intersection(right))
            }
        }
    }

    /// What a literal, a class or "." matches.
    pub fn character(self, ast: &Ast) -> Result<ClassSet> {
        Ok(match ast {
            Ast::Literal(literal) => self.literal(literal.c),
            Ast::ClassUnicode(class) => self.unicode(class)?,
            Ast::ClassPerl(class) => self.perl(class),
            Ast::ClassBracketed(class) => self.operation(&class.kind)?.negated_if(class.negated),
            _ => ClassSet::such_that(|_| true),
        })
    }
}
