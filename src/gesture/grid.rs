//! Rasterises a figure as the networks' input: the length of ink in each cell of a grid, at four orientations. The
//! result does not depend on stroke order or direction.

use super::figure::Figure;
use crate::base::simd::F32x4;
use crate::ink::{Point, length_of};
use crate::network::Tensor;

/// The cells along each side of the grid.
pub const SIDE: usize = 32;
const ORIENTATIONS: usize = 4;
/// The grid covers this far either side of the centre. Ink beyond it lands on the border.
const EXTENT: f32 = 1.8;
/// A shorter stroke is padded to this length with ink that is spread over all orientations, so that dots count.
const DOT_LENGTH: f64 = 0.3;

/// The four cells round `place` on a grid of `side` × `side`, with their bilinear weights.
#[inline(always)]
pub(super) fn bilinear_cells(place: Point, side: usize) -> [(usize, f32); 4] {
    let [(column, right), (row, below)] = [place.x, place.y].map(|value| {
        let along = (value as f32 / EXTENT + 1.0) * 0.5 * side as f32 - 0.5;
        let cell = (along as usize).min(side - 2);
        (cell, (along - cell as f32).clamp(0.0, 1.0))
    });
    let (first, left, above) = (row * side + column, 1.0 - right, 1.0 - below);
    [
        (first, left * above),
        (first + 1, right * above),
        (first + side, left * below),
        (first + side + 1, right * below),
    ]
}

/// Splits a segment's length between two orientation channels: the nearer of horizontal and vertical, and the nearer
/// diagonal.
#[inline(always)]
fn by_orientation(span: Point) -> F32x4 {
    // The cosine and sine of twice the angle, which is the same for a segment and its reverse.
    let (x, y) = (span.x as f32, span.y as f32);
    let (cosine, sine) = (x * x - y * y, 2.0 * x * y);
    let scale = (x * x + y * y).sqrt() / (cosine.abs() + sine.abs() + 1e-12);
    F32x4::new([cosine, sine, -cosine, -sine]).max(F32x4::all(0.0)) * F32x4::all(scale)
}

pub(super) fn grid(figure: &Figure) -> Tensor {
    let mut grid = Tensor::zeros(SIDE, SIDE, ORIENTATIONS);
    let cells = grid.values.as_chunks_mut::<ORIENTATIONS>().0;
    let mut add = |place: Point, lengths: F32x4| {
        for (cell, weight) in bilinear_cells(place, SIDE) {
            cells[cell] = (F32x4::new(cells[cell]) + lengths * F32x4::all(weight)).to_array();
        }
    };
    for stroke in figure.ink.strokes() {
        stroke.windows(2).for_each(|pair| add((pair[0] + pair[1]) * 0.5, by_orientation(pair[1] - pair[0])));
        let shortfall = (DOT_LENGTH - length_of(stroke)).max(0.0) as f32;
        add((stroke[0] + stroke[stroke.len() - 1]) * 0.5, F32x4::all(shortfall / ORIENTATIONS as f32));
    }
    // The square root compresses the values, so that ink drawn over twice counts little more than once.
    let cells_per_unit = F32x4::all(SIDE as f32 / (2.0 * EXTENT));
    cells.iter_mut().for_each(|cell| *cell = (F32x4::new(*cell) * cells_per_unit).sqrt().to_array());
    grid
}
