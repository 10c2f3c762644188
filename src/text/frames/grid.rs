//! The network's input: a line's ink drawn on a grid, by orientation and by how the pen moved.
//!
//! The orientation channels are a picture: ink that is gone over twice looks like ink that is drawn once. So words
//! traced from photographs, which have no pen movement, teach the network about pen input too.

use super::normalize::Line;
use crate::ink::Point;
use crate::network::Tensor;

/// The grid's height.
pub const ROWS: usize = 24;
/// Ink that is level, falling, upright and rising; then the pen's movement across and down, its turning, and the
/// ends of strokes.
pub const CHANNELS: usize = 8;
/// The network has one output for so many columns.
pub const COLUMNS_PER_FRAME: usize = 4;

const COLUMNS_PER_SPREAD: f64 = 4.7;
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
    /// Whether the channels of the pen's movement are filled. Without them the grid is only a picture.
    pub has_movement: bool,
}

impl View {
    /// The line as it is.
    pub const PLAIN: Self = Self {
        slant: 0.0,
        scale: Point { x: 1.0, y: 1.0 },
        shift: Point { x: 0.0, y: 0.0 },
        has_movement: true,
    };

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

    pub(crate) fn frame_count(self, line: &Line) -> usize {
        self.offset_and_width(line).1 / COLUMNS_PER_FRAME
    }

    /// From a frame to the x, at the line's centre, of the ink that it looks at.
    pub(crate) fn x_of_frame(self, line: &Line) -> impl Fn(f64) -> f64 {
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
        let cell = |at: Point| Point { x: at.x * COLUMNS_PER_SPREAD + offset, y: row(at.y) };
        for trace in &line.traces {
            let place = |index: usize| self.apply(trace.samples[index].at);
            let mut heading = Point::default();
            for index in 1..trace.samples.len() {
                let (from, to) = (place(index - 1), place(index));
                let step = to - from;
                let direction = step / (step.length() + 1e-12);
                paint(&mut grid, cell(from), cell(to), orientations(direction));
                if self.has_movement {
                    let turning = heading.x * direction.y - heading.y * direction.x;
                    let movement = [2.8 * step.x, 2.8 * step.y, 1.5 * turning, 0.0];
                    add_movement(&mut grid, cell(from.toward(to, 0.5)), movement);
                }
                heading = direction;
            }
            // A dot has no orientation, so it is given a little of each.
            let dot = 0.2 * 4_usize.saturating_sub(trace.samples.len()) as f64;
            for end in [0, trace.samples.len() - 1].map(|end| cell(place(end))) {
                paint(&mut grid, end, end, [dot; 4]);
                if self.has_movement {
                    add_movement(&mut grid, end, [0.0, 0.0, 0.0, 1.0]);
                }
            }
        }
        // Keeps the values bounded, however much ink there is in one cell.
        grid.values.iter_mut().for_each(|value| *value /= 0.5 + 0.25 * value.abs());
        grid
    }
}

/// Rows are closest at the centre, where letters differ most, and no height is off the grid.
fn row(y: f64) -> f64 {
    let half = (ROWS - 1) as f64 / 2.0;
    (half + 1.15 * half * y / (y * y + 8.0).sqrt()).clamp(0.0, 2.0 * half - 1e-6)
}

/// How level, falling, upright and rising a unit vector is.
fn orientations(direction: Point) -> [f64; 4] {
    // At twice its angle a step and its reverse are the same, and the four orientations are the half-axes.
    let doubled = direction.turned(direction);
    [doubled.x, doubled.y, -doubled.x, -doubled.y].map(|part| part.max(0.0))
}

/// Draws an anti-aliased segment into the orientation channels. A cell keeps the greatest value that it is given.
fn paint(grid: &mut Tensor, from: Point, to: Point, amounts: [f64; 4]) {
    let (step, near) = (to - from, |a: f64, b: f64| a.min(b) as usize..=a.max(b) as usize + 1);
    let per_length = 1.0 / (step.dot(step) + 1e-12);
    for row in near(from.y, to.y) {
        for column in near(from.x, to.x) {
            let offset = Point { x: column as f64, y: row as f64 } - from;
            let cover = 1.0 - (offset - step * (offset.dot(step) * per_length).clamp(0.0, 1.0)).length();
            let cell = &mut grid.values[(row * grid.width + column) * CHANNELS..][..4];
            cell.iter_mut()
                .zip(amounts)
                .for_each(|(value, amount)| *value = value.max((cover * amount) as f32));
        }
    }
}

/// Shares `amounts` among the movement channels of the four cells around a place.
fn add_movement(grid: &mut Tensor, at: Point, amounts: [f64; 4]) {
    let (column, row) = (at.x as usize, at.y as usize);
    let (right, down) = (at.x - column as f64, at.y - row as f64);
    for (row, row_share) in [(row, 1.0 - down), (row + 1, down)] {
        for (column, share) in [(column, row_share * (1.0 - right)), (column + 1, row_share * right)] {
            let cell = &mut grid.values[(row * grid.width + column) * CHANNELS..][4..CHANNELS];
            cell.iter_mut().zip(amounts).for_each(|(value, amount)| *value += (share * amount) as f32);
        }
    }
}
