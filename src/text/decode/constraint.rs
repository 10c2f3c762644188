//! Holds the beam search to some patterns, by a deterministic automaton that is built as the search walks it.
//!
//! A prefix that fits the ink well may have no good way to finish, as "1212" has none in `\d\d/\d\d`. So each is also
//! judged by the best path from its state through the frames that are left: a Viterbi pass from the right, in
//! O(frames × transitions) time.

use std::collections::HashMap;

use crate::text::frames::posteriors::Frame;
use crate::text::language::alphabet::{BLANK, Class};
use crate::text::language::pattern::{ClassSet, Pattern, Position, START, Side};

/// A state of the deterministic automaton. The first is the start.
pub type StateId = usize;

/// A character costs as much as a digit even where the pattern leaves no choice, or fixed text would be read into any ink.
const FEWEST_CHOICES: u32 = 10;

/// For each frame, and each position that has just been read, the log probability of the best way to finish.
struct Lookahead {
    positions: usize,
    table: Vec<f32>,
}

impl Lookahead {
    fn new(pattern: &Pattern, frames: &[Frame]) -> Self {
        let (positions, count) = (pattern.len(), pattern.len() as Position);
        let sets: Vec<Vec<Class>> = pattern.sets().iter().map(|set| set.classes().collect()).collect();
        let mut table = vec![f32::NEG_INFINITY; positions * frames.len()];
        table.extend(
            (0..count).map(|position| if pattern.is_final(position) { 0.0 } else { f32::NEG_INFINITY }),
        );
        // The same for a path that has left its position's character for a blank.
        let (mut after_blank, mut entering) =
            (table[positions * frames.len()..].to_vec(), vec![0.0; positions]);
        for (index, frame) in frames.iter().enumerate().rev() {
            let best =
                |set: &Vec<Class>| set.iter().map(|&class| frame[usize::from(class)]).fold(0.0, f32::max);
            let enter: Vec<f32> = sets.iter().map(|set| best(set).ln()).collect();
            let blank = frame[usize::from(BLANK)].ln();
            let (here, later) = table[index * positions..].split_at_mut(positions);
            for (position, value) in entering.iter_mut().enumerate() {
                *value = enter[pattern.set_of(position as Position)] + later[position];
            }
            for ((position, on), after) in (0..count).zip(here).zip(&mut after_blank) {
                *after = pattern
                    .follow(position)
                    .map(|next| entering[next as usize])
                    .fold(blank + *after, f32::max);
                *on = after.max(entering[position as usize]);
            }
        }
        Self { positions, table }
    }

    fn best(&self, frame: usize, positions: &[Position]) -> f32 {
        let row = &self.table[frame * self.positions..];
        positions.iter().map(|&position| row[position as usize]).fold(f32::NEG_INFINITY, f32::max)
    }
}

/// The positions in each pattern, and what was read last.
type Subsets = (Vec<Vec<Position>>, Side);

struct State {
    subsets: Subsets,
    /// The classes that may come next, and where those that were tried lead.
    choices: ClassSet,
    next: HashMap<Class, Option<StateId>>,
    /// The frame that was last looked ahead from, and what that gave.
    ahead: (usize, f64),
}

pub struct Constraint<'a> {
    patterns: Vec<(&'a Pattern, Lookahead)>,
    states: Vec<State>,
    ids: HashMap<Subsets, StateId>,
}

impl<'a> Constraint<'a> {
    /// `None` if there are no patterns.
    pub fn new(patterns: impl Iterator<Item = &'a Pattern>, frames: &[Frame]) -> Option<Self> {
        let patterns: Vec<_> = patterns.map(|pattern| (pattern, Lookahead::new(pattern, frames))).collect();
        let start = (vec![vec![START]; patterns.len()], Side::Edge);
        let mut constraint = Self { patterns, states: Vec::new(), ids: HashMap::new() };
        constraint.state(start).map(|_| constraint)
    }

    fn state(&mut self, subsets: Subsets) -> Option<StateId> {
        if let Some(&known) = self.ids.get(&subsets) {
            return Some(known);
        }
        let choices_in = |((pattern, _), positions): (&(&Pattern, _), &Vec<Position>)| {
            let follow = positions.iter().flat_map(|&position| pattern.follow(position));
            follow.map(|next| pattern.sets()[pattern.set_of(next)]).fold(ClassSet::EMPTY, ClassSet::union)
        };
        let choices = self.patterns.iter().zip(&subsets.0).map(choices_in).reduce(ClassSet::intersection)?;
        self.ids.insert(subsets.clone(), self.states.len());
        self.states.push(State { subsets, choices, next: HashMap::new(), ahead: (usize::MAX, 0.0) });
        Some(self.states.len() - 1)
    }

    /// `None` where no text that matches goes on so.
    pub fn after(&mut self, id: StateId, class: Class) -> Option<StateId> {
        let State { subsets: (positions, side), choices, next, .. } = &self.states[id];
        if !choices.contains(class) {
            return None;
        } else if let Some(&known) = next.get(&class) {
            return known;
        }
        let steps =
            self.patterns.iter().zip(positions).map(|((pattern, _), from)| pattern.step(from, *side, class));
        let steps = steps.map(|to| (!to.is_empty()).then_some(to)).collect::<Option<Vec<_>>>();
        let found = steps.and_then(|steps| self.state((steps, Side::of(class))));
        self.states[id].next.insert(class, found);
        found
    }

    /// The log probability of the next character, if all that may come are equally likely.
    pub fn log_uniform(&self, id: StateId) -> f64 {
        -f64::from(self.states[id].choices.len().max(FEWEST_CHOICES)).ln()
    }

    pub fn may_end(&self, id: StateId) -> bool {
        let (positions, side) = &self.states[id].subsets;
        self.patterns.iter().zip(positions).all(|((pattern, _), positions)| pattern.may_end(positions, *side))
    }

    /// No state has a better way than this to finish from a frame on.
    pub fn ceiling(&self, frame: usize) -> f64 {
        let best = |(_, Lookahead { positions, table }): &(_, Lookahead)| {
            table[frame * positions..][..*positions].iter().copied().fold(f32::NEG_INFINITY, f32::max)
        };
        f64::from(self.patterns.iter().map(best).fold(0.0, f32::min))
    }

    /// The log probability of the best way to finish, from a frame on.
    pub fn ahead(&mut self, id: StateId, frame: usize) -> f64 {
        let state = &mut self.states[id];
        if state.ahead.0 != frame {
            let each = self.patterns.iter().zip(&state.subsets.0);
            let least =
                each.map(|((_, lookahead), positions)| lookahead.best(frame, positions)).fold(0.0, f32::min);
            state.ahead = (frame, f64::from(least));
        }
        state.ahead.1
    }
}
