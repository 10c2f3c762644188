//! Traces the boundary of a bitmap's largest 8-connected component, as a closed chain code.

use super::mask::Mask;
use crate::base::{Error, Result, limits, require};

type Pixel = [i32; 2];

/// The step of each 8-direction code, with y downward.
const STEPS: [Pixel; 8] = [[1, 0], [1, -1], [0, -1], [-1, -1], [-1, 0], [-1, 1], [0, 1], [1, 1]];
/// For each 4-direction code, the offset from a pixel corner to the pixel ahead and to the right. The pixel ahead and
/// to the left is the next code's entry.
const AHEAD_RIGHT: [Pixel; 4] = [[0, 0], [0, -1], [-1, -1], [-1, 0]];

fn moved([x, y]: Pixel, [across, down]: Pixel) -> Pixel {
    [x + across, y + down]
}

/// A closed outline. It runs clockwise from the leftmost pixel of the part's top row, and ignores holes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Contour {
    directions: u8,
    points: Vec<Pixel>,
}

impl Contour {
    /// With 8 directions the outline joins the part's outer pixels, so a lone pixel has no step. With 4 it runs
    /// along their edges, so a lone pixel has four.
    pub fn trace(mask: &Mask, directions: u8) -> Result<Self> {
        require(matches!(directions, 4 | 8), "directions", "4 or 8")?;
        let start = largest_component(mask)
            .ok_or_else(|| Error::Invalid("the image is empty: no pixel is set".into()))?;
        let (mut corner, mut heading, mut points) = (start, 0, Vec::new());
        loop {
            let point = if directions == 4 { corner } else { moved(corner, AHEAD_RIGHT[heading]) };
            if points.last() != Some(&point) {
                limits::SYMBOLS.check(points.len())?;
                points.push(point);
            }
            corner = moved(corner, STEPS[2 * heading]);
            let is_set = |code: usize| mask.is_set(moved(corner, AHEAD_RIGHT[code % 4]));
            heading = (heading
                + if is_set(heading + 1) {
                    1
                } else if is_set(heading) {
                    0
                } else {
                    3
                })
                % 4;
            if (corner, heading) == (start, 0) {
                break;
            }
        }
        if points.last() != Some(&start) {
            points.push(start);
        }
        Ok(Self { directions, points })
    }

    /// The ends of the steps, as `[x, y]`. The last is the first again.
    pub fn points(&self) -> &[[i32; 2]] {
        &self.points
    }

    /// The Freeman code of each step: 0 is east, and codes count anticlockwise.
    pub fn codes(&self) -> Vec<u8> {
        let code = |pair: &[Pixel]| STEPS.iter().position(|&step| moved(pair[0], step) == pair[1]);
        self.points.windows(2).filter_map(code).map(|code| code as u8 / (8 / self.directions)).collect()
    }

    /// Each step's turn from the one before, around the cycle. Turning the image only shifts these.
    pub fn turns(&self) -> Vec<u8> {
        let codes = self.codes();
        let before = codes.last().into_iter().chain(&codes);
        codes
            .iter()
            .zip(before)
            .map(|(code, before)| (code + self.directions - before) % self.directions)
            .collect()
    }
}

/// The first pixel, in raster order, of the largest connected component. A tie goes to the first component.
fn largest_component(mask: &Mask) -> Option<Pixel> {
    let (mut unvisited, mut waiting) = (mask.pixels.clone(), Vec::new());
    let mut largest = (0, None);
    for index in 0..unvisited.len() {
        let first = [(index % mask.width) as i32, (index / mask.width) as i32];
        waiting.extend(std::mem::take(&mut unvisited[index]).then_some(first));
        let mut area = 0;
        while let Some(pixel) = waiting.pop() {
            area += 1;
            let neighbours = STEPS.iter().map(|&step| moved(pixel, step));
            waiting.extend(
                neighbours
                    .filter(|&next| mask.index(next).is_some_and(|at| std::mem::take(&mut unvisited[at]))),
            );
        }
        if area > largest.0 {
            largest = (area, Some(first));
        }
    }
    largest.1
}
