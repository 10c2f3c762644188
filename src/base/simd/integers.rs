//! Vectors of whole numbers in two widths, for a kernel that tries the narrow one first.

use bytemuck::Pod;
use wide::{i16x8, i32x4};

/// Sums wrap, so a kernel must keep its values within `±LIMIT`.
pub(crate) trait Integers: Pod {
    type Lane: Pod + Into<i32>;
    const COUNT: usize;
    const LIMIT: i32;

    fn narrow(value: i32) -> Self::Lane;
    fn all(value: i32) -> Self;
    fn plus(self, other: Self) -> Self;
    fn least(self, other: Self) -> Self;
    /// Moves each lane up by `BY`, and fills the first ones from `filler`.
    fn shifted<const BY: usize>(self, filler: Self) -> Self;

    /// Whether any lane is less than that of `other`.
    #[inline(always)]
    fn is_any_below(self, other: Self) -> bool {
        bytemuck::cast::<_, u128>(self.least(other)) != bytemuck::cast(other)
    }

    #[inline(always)]
    fn lanes(&self) -> &[Self::Lane] {
        bytemuck::cast_slice(std::slice::from_ref(self))
    }

    #[inline(always)]
    fn lanes_mut(&mut self) -> &mut [Self::Lane] {
        bytemuck::cast_slice_mut(std::slice::from_mut(self))
    }
}

macro_rules! integers {
    ($vector:ty, $lane:ty, $count:literal, $limit:expr) => {
        impl Integers for $vector {
            type Lane = $lane;
            const COUNT: usize = $count;
            const LIMIT: i32 = $limit;

            #[inline(always)]
            fn narrow(value: i32) -> $lane {
                value as $lane
            }

            #[inline(always)]
            fn all(value: i32) -> Self {
                Self::splat(value as $lane)
            }

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self + other
            }

            #[inline(always)]
            fn least(self, other: Self) -> Self {
                self.min(other)
            }

            #[inline(always)]
            fn shifted<const BY: usize>(self, filler: Self) -> Self {
                let (lanes, filler) = (self.to_array(), filler.to_array());
                Self::new(std::array::from_fn(|lane| if lane < BY { filler[lane] } else { lanes[lane - BY] }))
            }
        }
    };
}

integers!(i16x8, i16, 8, i16::MAX as i32);
integers!(i32x4, i32, 4, 1 << 30);

pub(crate) type Narrow = i16x8;
pub(crate) type Wide = i32x4;
