//! Builds the position automaton of a regular expression (Glushkov 1961). Each transition reads one character, so a
//! search can look ahead through it one frame at a time.

use std::collections::HashMap;

use regex_syntax::ast::{AssertionKind, Ast, Flag, RepetitionKind, RepetitionRange};

use super::automaton::{Pattern, Position, START, State};
use super::boundary::{Boundaries, Side};
use super::class_set::{ClassSet, Evaluator};
use super::syntax::refusal;
use crate::base::error::Result;
use crate::text::limits::{PATTERN_SIZE, PATTERN_TRANSITIONS};

/// Positions, each with the boundaries at which the assertions on the way to it, or from it, hold.
type Ends = Vec<(Position, Boundaries)>;

/// A part of the pattern: where it matches the empty text, and its first and last positions. The default matches nothing.
#[derive(Default)]
struct Fragment {
    empty: Boundaries,
    first: Ends,
    last: Ends,
}

impl Fragment {
    fn empty_at(empty: Boundaries) -> Self {
        Self { empty, ..Self::default() }
    }

    fn or(mut self, other: Self) -> Self {
        self.first.extend(other.first);
        self.last.extend(other.last);
        Self { empty: self.empty | other.empty, ..self }
    }

    fn optional(self) -> Self {
        Self { empty: Boundaries::ALL, ..self }
    }
}

fn only_at(ends: &Ends, boundaries: Boundaries) -> impl Iterator<Item = (Position, Boundaries)> {
    let narrowed = ends.iter().map(move |&(position, own)| (position, own & boundaries));
    narrowed.filter(|&(_, own)| own != Boundaries::NONE)
}

fn assertion(kind: &AssertionKind) -> Boundaries {
    Boundaries::such_that(|left, right| match kind {
        AssertionKind::StartLine => left == Side::Edge,
        AssertionKind::EndLine => right == Side::Edge,
        AssertionKind::NotWordBoundary => (left == Side::Word) == (right == Side::Word),
        _ => (left == Side::Word) != (right == Side::Word),
    })
}

/// The least and the most times.
fn counts(kind: &RepetitionKind) -> (u32, Option<u32>) {
    match *kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
        RepetitionKind::Range(RepetitionRange::AtLeast(least)) => (least, None),
        RepetitionKind::Range(RepetitionRange::Bounded(least, most)) => (least, Some(most)),
    }
}

/// The characters and classes of a pattern, with its repeats written out. An empty part counts as one.
fn size(ast: &Ast) -> usize {
    let sum = |asts: &[Ast]| asts.iter().map(size).fold(0, usize::saturating_add);
    match ast {
        Ast::Repetition(repetition) => {
            let (least, most) = counts(&repetition.op.kind);
            size(&repetition.ast).saturating_mul(most.unwrap_or(least).max(1) as usize)
        }
        Ast::Group(group) => size(&group.ast),
        Ast::Alternation(alternation) => sum(&alternation.asts),
        Ast::Concat(concat) => sum(&concat.asts),
        _ => 1,
    }
}

struct Builder {
    pattern: Pattern,
    /// The index of the set at each offset in the source, so that a repeat does not evaluate it again.
    sets: HashMap<usize, usize>,
    transitions: usize,
}

impl Builder {
    fn link(&mut self, last: &Ends, first: &Ends) -> Result<()> {
        self.transitions += last.len() * first.len();
        PATTERN_TRANSITIONS.check(self.transitions)?;
        for &(position, boundaries) in last {
            self.pattern.states[position as usize].follow.extend(only_at(first, boundaries));
        }
        Ok(())
    }

    fn concatenate(&mut self, mut left: Fragment, mut right: Fragment) -> Result<Fragment> {
        self.link(&left.last, &right.first)?;
        left.first.extend(only_at(&right.first, left.empty));
        right.last.extend(only_at(&left.last, right.empty));
        Ok(Fragment { empty: left.empty & right.empty, first: left.first, last: right.last })
    }

    fn character(&mut self, ast: &Ast, evaluator: Evaluator) -> Result<Fragment> {
        let (offset, sets) = (ast.span().start.offset, &mut self.pattern.sets);
        let set = match self.sets.get(&offset) {
            Some(&known) => known,
            None => {
                let set = evaluator.character(ast)?;
                sets.iter().position(|&other| other == set).unwrap_or_else(|| {
                    sets.push(set);
                    sets.len() - 1
                })
            }
        };
        self.sets.insert(offset, set);
        if sets[set] == ClassSet::EMPTY {
            return Ok(Fragment::default());
        }
        let ends = vec![(self.pattern.len() as Position, Boundaries::ALL)];
        self.pattern.states.push(State { set, ..State::default() });
        Ok(Fragment { empty: Boundaries::NONE, first: ends.clone(), last: ends })
    }

    /// Built from the right, as `x(x(x)?)?`, which has far fewer transitions than `xx?x?`.
    fn repeat(
        &mut self,
        ast: &Ast,
        (least, most): (u32, Option<u32>),
        evaluator: Evaluator,
    ) -> Result<Fragment> {
        let (copies, mut tail) = (most.unwrap_or(least.max(1)), Fragment::empty_at(Boundaries::ALL));
        for index in (0..copies).rev() {
            let copy = self.fragment(ast, evaluator)?;
            if most.is_none() && index + 1 == copies {
                self.link(&copy.last, &copy.first)?;
            }
            tail = self.concatenate(copy, tail)?;
            tail = if index < least { tail } else { tail.optional() };
        }
        Ok(tail)
    }

    fn fragment(&mut self, ast: &Ast, evaluator: Evaluator) -> Result<Fragment> {
        match ast {
            Ast::Empty(_) => Ok(Fragment::empty_at(Boundaries::ALL)),
            Ast::Flags(_) => Err(refusal("flags go in a group, as in (?i:…)")),
            Ast::Assertion(found) => Ok(Fragment::empty_at(assertion(&found.kind))),
            Ast::Repetition(repetition) => {
                self.repeat(&repetition.ast, counts(&repetition.op.kind), evaluator)
            }
            Ast::Group(group) => {
                let own = group.flags().and_then(|flags| flags.flag_state(Flag::CaseInsensitive));
                self.fragment(&group.ast, Evaluator { ignores_case: own.unwrap_or(evaluator.ignores_case) })
            }
            Ast::Alternation(alternation) => {
                let add = |all: Fragment, ast| Ok(all.or(self.fragment(ast, evaluator)?));
                alternation.asts.iter().try_fold(Fragment::default(), add)
            }
            Ast::Concat(concat) => {
                concat.asts.iter().try_fold(Fragment::empty_at(Boundaries::ALL), |left, ast| {
                    let right = self.fragment(ast, evaluator)?;
                    self.concatenate(left, right)
                })
            }
            _ => self.character(ast, evaluator),
        }
    }
}

pub fn compile(ast: &Ast, ignores_case: bool) -> Result<Pattern> {
    PATTERN_SIZE.check(size(ast))?;
    let pattern = Pattern { states: vec![State::default()], sets: vec![ClassSet::EMPTY] };
    let mut builder = Builder { pattern, sets: HashMap::new(), transitions: 0 };
    let Fragment { empty, first, last } = builder.fragment(ast, Evaluator { ignores_case })?;
    let mut pattern = builder.pattern;
    pattern.states[START as usize] = State { set: 0, follow: first, accepts: empty };
    last.into_iter().for_each(|(position, accepts)| pattern.states[position as usize].accepts = accepts);
    Ok(pattern)
}
