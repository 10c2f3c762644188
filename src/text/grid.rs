//! The network's input: a line's ink counted on a grid, by orientation and by how the pen moved.

use super::normalize::Line;
use crate::ink::Point;
use crate::network::Tensor;

/// The grid's height.
pub const ROWS: usize = 24;
/// The length of ink that is level, falling, upright and rising; the pen's movement across and down; its turning;
/// and the ends of strokes.
pub const CHANNELS: usize = 8;
/// The network has one output for so many columns.
pub const COLUMNS_PER_FRAME: usize = 4;

const COLUMNS_PER_SPREAD: f64 = 4.0;
const MARGIN: f64 = 4.0;
/// The middle of a character that is read at the first frame. The network learns this offset, so it is measured.
const FIRST_FRAME_COLUMN: f64 = 2.4;

/// A way of looking at a line. Training varies it at random, and reading combines a few.
#[derive(Clone, Copy)]
pub struct View {
    /// How far right a point moves for each unit that it lies above the centre.
    pub slant: f64,
    /// Factors of the width and the height.
    pub scale: Point,
    /// Columns to the right, and spreads down.
    pub shift: Point,
}

impl View {
    /// The line as it is.
    pub const PLAIN: Self =
        Self { slant: 0.0, scale: Point { x: 1.0, y: 1.0 }, shift: Point { x: 0.0, y: 0.0 } };

    fn apply(self, Point { x, y }: Point) -> Point {
        Point { x: (x - self.slant * y) * self.scale.x, y: y * self.scale.y + self.shift.y }
    }

    /// What to add to a line's columns so that they start after the margin, and how many there are then.
    fn offset_and_width(self, line: &Line) -> (f64, usize) {
        let samples = line.traces.iter().flat_map(|trace| &trace.samples);
        let columns = samples.map(|sample| self.apply(sample.at).x * COLUMNS_PER_SPREAD);
        let (left, right) =
            columns.fold((f64::MAX, f64::MIN), |(left, right), x| (left.min(x), right.max(x)));
        let offset = MARGIN + self.shift.x - left;
        (offset, ((right + offset + MARGIN) as usize).next_multiple_of(COLUMNS_PER_FRAME))
    }

    pub(super) fn frame_count(self, line: &Line) -> usize {
        self.offset_and_width(line).1 / COLUMNS_PER_FRAME
    }

    /// From a frame to the x, at the line's centre, of the ink that it looks at.
    pub(super) fn x_of_frame(self, line: &Line) -> impl Fn(f64) -> f64 {
        let offset = self.offset_and_width(line).0;
        move |frame| {
            (frame * COLUMNS_PER_FRAME as f64 + FIRST_FRAME_COLUMN - offset)
                / COLUMNS_PER_SPREAD
                / self.scale.x
        }
    }

    /// The grid of a line.
    pub fn grid(self, line: &Line) -> Tensor {
        let (offset, width) = self.offset_and_width(line);
        let mut grid = Tensor::zeros(ROWS, width, CHANNELS);
        let mut add = |at: Point, amounts| {
            spread_over(&mut grid, at.x * COLUMNS_PER_SPREAD + offset, row(at.y), amounts)
        };
        for trace in &line.traces {
            let place = |index: usize| self.apply(trace.samples[index].at);
            let mut heading = Point::default();
            for index in 1..trace.samples.len() {
                let (from, to) = (place(index - 1), place(index));
                add(from.toward(to, 0.5), features((to - from) * COLUMNS_PER_SPREAD, &mut heading));
            }
            // A dot has next to no length, so it is given a little in every orientation.
            let dot = 0.1 * 4_usize.saturating_sub(trace.samples.len()) as f32;
            for end in [0, trace.samples.len() - 1] {
                add(place(end), [dot, dot, dot, dot, 0.0, 0.0, 0.0, 1.0]);
            }
        }
        // Ink that is gone over again counts for less and less.
        grid.values.iter_mut().for_each(|value| *value /= 0.5 + 0.25 * value.abs());
        grid
    }
}

/// Rows are closest at the centre, where letters differ most, and no height is off the grid.
fn row(y: f64) -> f64 {
    let half = (ROWS - 1) as f64 / 2.0;
    (half + 1.15 * half * y / (y * y + 8.0).sqrt()).clamp(0.0, 2.0 * half - 1e-6)
}

/// The channels of one step. `heading` is that of the step before, and becomes this one's.
fn features(step: Point, heading: &mut Point) -> [f32; CHANNELS] {
    let direction = step / (step.length() + 1e-12);
    let turning = heading.x * direction.y - heading.y * direction.x;
    *heading = direction;
    // At twice its angle a step and its reverse are the same, and the four orientations are the half-axes.
    let doubled = direction.turned(step);
    let [level, falling, upright, rising] =
        [doubled.x, doubled.y, -doubled.x, -doubled.y].map(|part| part.max(0.0));
    [level, falling, upright, rising, 0.7 * step.x, 0.7 * step.y, 1.5 * turning, 0.0]
        .map(|amount| amount as f32)
}

/// Shares `amounts` among the four cells around a place.
fn spread_over(grid: &mut Tensor, x: f64, y: f64, amounts: [f32; CHANNELS]) {
    let (column, row) = (x as usize, y as usize);
    let (right, down) = ((x - column as f64) as f32, (y - row as f64) as f32);
    for (row, row_share) in [(row, 1.0 - down), (row + 1, down)] {
        for (column, share) in [(column, row_share * (1.0 - right)), (column + 1, row_share * right)] {
            let cell = &mut grid.values[(row * grid.width + column) * CHANNELS..][..CHANNELS];
            cell.iter_mut().zip(amounts).for_each(|(value, amount)| *value += share * amount);
        }
    }
}
