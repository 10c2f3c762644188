use crate::base::{Result, limits, require};

/// Which pixels of a colour image are the shape.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Foreground {
    /// The opaque ones if some are transparent. Otherwise the dark ones, unless most of the border is dark
    /// and something is light.
    #[default]
    Auto,
    /// Those nearer the image's darkest shade than its lightest, as seen on white.
    Dark,
    /// Those nearer its lightest shade, as seen on black.
    Light,
    /// Those that are at least half opaque.
    Opaque,
}

/// A black-and-white image.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mask {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) pixels: Vec<bool>,
}

impl Mask {
    /// From whether each pixel is set, row by row from the top.
    pub fn new(width: usize, height: usize, pixels: Vec<bool>) -> Result<Self> {
        limits::PIXELS.check_product(width, height)?;
        require(pixels.len() == width * height, "data", "width × height long")?;
        Ok(Self { width, height, pixels })
    }

    /// From four bytes a pixel: red, green, blue and opacity.
    pub fn from_rgba(width: usize, height: usize, bytes: &[u8], foreground: Foreground) -> Result<Self> {
        limits::PIXELS.check_product(width, height)?;
        require(bytes.len() == 4 * width * height, "data", "4 × width × height long")?;
        let pixels = bytes.as_chunks::<4>().0;
        let opaque = || pixels.iter().map(|pixel| pixel[3] >= 128);
        let is_dark = |backdrop: u32| -> Vec<bool> {
            let shade = |pixel: &[u8; 4]| {
                let [red, green, blue, alpha] = pixel.map(u32::from);
                ((3 * red + 6 * green + blue) * alpha + 10 * backdrop * (255 - alpha)) / 2550
            };
            let (low, high) =
                pixels.iter().map(shade).fold((255, 0), |(low, high), x| (x.min(low), x.max(high)));
            // An image of a single shade is thresholded at mid-grey.
            let twice_middle = if low == high { 255 } else { low + high };
            pixels.iter().map(|pixel| 2 * shade(pixel) < twice_middle).collect()
        };
        let inverted = |pixels: Vec<bool>| pixels.into_iter().map(|is_set| !is_set).collect();
        let chosen = match foreground {
            Foreground::Dark => is_dark(255),
            Foreground::Light => inverted(is_dark(0)),
            Foreground::Auto if opaque().all(|is_opaque| is_opaque) => {
                let dark = Self::new(width, height, is_dark(255))?;
                if dark.fills_most_of_border() && dark.pixels.contains(&false) {
                    inverted(dark.pixels)
                } else {
                    dark.pixels
                }
            }
            Foreground::Auto | Foreground::Opaque => opaque().collect(),
        };
        Self::new(width, height, chosen)
    }

    fn fills_most_of_border(&self) -> bool {
        let (width, height) = (self.width as i32, self.height as i32);
        let level = (0..width).flat_map(|x| [[x, 0], [x, height - 1]]);
        let border = level.chain((0..height).flat_map(|y| [[0, y], [width - 1, y]]));
        border.filter(|&pixel| self.is_set(pixel)).count() > self.width + self.height
    }

    /// Where a pixel is in `pixels`, if it is in the image.
    pub(super) fn index(&self, [x, y]: [i32; 2]) -> Option<usize> {
        ((x as usize) < self.width && (y as usize) < self.height)
            .then(|| y as usize * self.width + x as usize)
    }

    pub(super) fn is_set(&self, pixel: [i32; 2]) -> bool {
        self.index(pixel).is_some_and(|index| self.pixels[index])
    }
}
