use std::f64::consts::LN_2;
use std::ops::{Add, Div, Mul};

/// A non-negative float with a 64-bit exponent, for counts of paths and of subsequences, which soon overflow an `f64`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ExtendedFloat {
    /// From 1 up to 2, or 0.
    mantissa: f64,
    exponent: i64,
}

/// 2 to the power of `exponent`: 0 below the range of normal floats, and ∞ above it.
pub(crate) const fn two_to(exponent: i64) -> f64 {
    f64::from_bits(
        (if exponent < -1022 {
            0
        } else if exponent > 1023 {
            2047
        } else {
            exponent + 1023
        } as u64)
            << 52,
    )
}

/// The binary exponent of a positive normal number.
pub(crate) const fn exponent(value: f64) -> i64 {
    (value.to_bits() >> 52) as i64 - 1023
}

impl ExtendedFloat {
    pub const ZERO: Self = Self { mantissa: 0.0, exponent: i64::MIN / 4 };
    pub const ONE: Self = Self { mantissa: 1.0, exponent: 0 };

    /// `value` must be finite, and 0 or a positive normal number.
    pub fn new(value: f64) -> Self {
        Self::scaled(value, 0)
    }

    fn scaled(value: f64, log2_scale: i64) -> Self {
        let own = exponent(value);
        if value == 0.0 {
            Self::ZERO
        } else {
            Self { mantissa: value * two_to(-own), exponent: log2_scale + own }
        }
    }

    pub fn two_to(exponent: i64) -> Self {
        Self { mantissa: 1.0, exponent }
    }

    pub fn exp(power: f64) -> Self {
        let log2_scale = (power / LN_2).trunc();
        Self::scaled((power - log2_scale * LN_2).exp(), log2_scale as i64)
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    pub fn ln(self) -> f64 {
        self.mantissa.ln() + self.exponent as f64 * LN_2
    }

    /// The value as an `f64`: 0 if it underflows, and ∞ if it overflows.
    pub fn to_f64(self) -> f64 {
        self.in_units_of(0)
    }

    fn in_units_of(self, exponent: i64) -> f64 {
        self.mantissa * two_to(self.exponent - exponent)
    }
}

impl Add for ExtendedFloat {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::scaled(self.in_units_of(exponent) + other.in_units_of(exponent), exponent)
    }
}

impl Mul for ExtendedFloat {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::scaled(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for ExtendedFloat {
    type Output = Self;

    /// `other` must not be 0.
    fn div(self, other: Self) -> Self {
        Self::scaled(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}
