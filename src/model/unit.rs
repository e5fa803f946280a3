//! Exact conversion between the user's decimal numbers and whole units.
//!
//! A user's number travels as an `f64` and stands for its shortest decimal spelling, so 0.1 is exactly one tenth.
//! That loses nothing up to 15 significant digits, and [`Unit::most`] keeps every sum within them.

use super::{Distance, Position};
use crate::{Error, Result};

/// Twice this still has 15 digits, and no range exceeds twice the total weight.
const MOST_DIGITS: i64 = 400_000_000_000_000;
const FINEST_EXACT_EXPONENT: i32 = -6;
const EXPONENTS: std::ops::RangeInclusive<i32> = -18..=18;

/// `digits × 10^exponent`, with no trailing zero in `digits`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    pub digits: u64,
    pub exponent: i32,
}

impl Decimal {
    /// The shortest decimal that reads back as `value`, if that is finite and not negative.
    pub fn of(value: f64) -> Option<Self> {
        if !(value.is_finite() && value >= 0.0) {
            return None;
        }
        // Short decimals, which nearly all weights are, need no formatting.
        let short = (0..=6).find_map(|places| {
            let digits = (value * power(places)).round();
            (digits < 1e15 && digits / power(places) == value).then_some((digits as u64, -places))
        });
        let (mut digits, mut exponent) = short.or_else(|| {
            let text = format!("{value:e}");
            let (mantissa, exponent) = text.split_once('e')?;
            let places = mantissa.len().saturating_sub(2) as i32;
            Some((mantissa.replace('.', "").parse().ok()?, exponent.parse::<i32>().ok()? - places))
        })?;
        while digits != 0 && digits % 10 == 0 {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        Some(Self { digits, exponent })
    }
}

fn power(exponent: i32) -> f64 {
    10u64.pow(exponent.unsigned_abs()) as f64
}

/// The length that counts as 1 in all arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit(Decimal);

impl Unit {
    pub const ONE: Self = Self(Decimal { digits: 1, exponent: 0 });

    pub fn new(value: f64) -> Result<Self> {
        Decimal::of(value)
            .filter(|unit| (1..1_000_000).contains(&unit.digits) && EXPONENTS.contains(&unit.exponent))
            .map(Self)
            .ok_or_else(|| {
                Error::new(format!("{value} cannot be the unit"))
                    .with_hint("use a number above 0 with at most six significant digits, such as 1, 0.01 or 0.25")
                    .in_field("unit")
            })
    }

    /// The largest power of ten, at most 1, that expresses every weight. Where that is finer than a millionth,
    /// the one that keeps four significant digits of the median non-zero weight.
    pub fn infer(weights: impl Iterator<Item = f64> + Clone) -> Self {
        let finest = weights.clone().filter_map(Decimal::of).map(|weight| weight.exponent).fold(0, i32::min);
        let exponent = if finest >= FINEST_EXACT_EXPONENT {
            finest
        } else {
            let mut positive: Vec<f64> = weights.filter(|weight| *weight > 0.0).collect();
            let middle = (positive.len() - 1) / 2;
            let median = *positive.select_nth_unstable_by(middle, f64::total_cmp).1;
            Decimal::of(median).map_or(0, |median| median.exponent + median.digits.ilog10() as i32 - 3)
        };
        Self(Decimal { digits: 1, exponent: exponent.clamp(*EXPONENTS.start(), *EXPONENTS.end()) })
    }

    pub fn decimal(self) -> Decimal {
        self.0
    }

    /// The greatest total weight that an instance may have.
    pub fn most(self) -> Distance {
        Distance(MOST_DIGITS / self.0.digits as i64)
    }

    /// `value` in units, rounded half up, and whether it fitted exactly.
    /// `None` if it is negative, not finite, or beyond the longest possible range.
    pub fn round(self, value: f64) -> Option<(Distance, bool)> {
        let value = Decimal::of(value)?;
        let shift = value.exponent - self.0.exponent;
        if value.digits == 0 || shift < -30 {
            return Some((Distance::ZERO, value.digits == 0));
        }
        let scale = 10u128.checked_pow(shift.unsigned_abs())?;
        let (above, below) = (u128::from(value.digits), u128::from(self.0.digits));
        let (above, below) = if shift >= 0 { (above.checked_mul(scale)?, below) } else { (above, below * scale) };
        let units = i64::try_from(above / below + u128::from(2 * (above % below) >= below)).ok()?;
        (units <= 2 * self.most().0).then_some((Distance(units), above % below == 0))
    }

    /// `value` in units, which it must fit exactly. `field` names it in the error.
    pub fn exact(self, value: f64, field: &str) -> Result<Distance> {
        let unit = self.amount(Distance::ONE);
        let error = match self.round(value) {
            Some((distance, true)) => return Ok(distance),
            Some(_) => Error::new(format!("{value} is not a whole number of the unit, {unit}"))
                .with_hint(format!("use a multiple of {unit}, or give the instance a finer unit")),
            None => Error::new(format!("{value} is out of range"))
                .with_hint(format!("use a number from 0 to {}", self.amount(self.most()))),
        };
        Err(error.in_field(field))
    }

    /// A distance in the user's own units.
    pub fn amount(self, distance: Distance) -> f64 {
        let digits = distance.0 as f64 * self.0.digits as f64;
        if self.0.exponent < 0 { digits / power(self.0.exponent) } else { digits * power(self.0.exponent) }
    }

    /// A position in the user's own units.
    pub fn offset(self, position: Position) -> f64 {
        self.amount(position - Position::START)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inferred(weights: &[f64]) -> f64 {
        Unit::infer(weights.iter().copied()).amount(Distance::ONE)
    }

    #[test]
    fn a_tenth_and_two_tenths_make_three_tenths() {
        let unit = Unit::infer([0.1, 0.2].into_iter());
        assert_eq!(unit.amount(unit.exact(0.1, "").unwrap() + unit.exact(0.2, "").unwrap()), 0.3);
    }

    #[test]
    fn the_unit_is_the_largest_power_of_ten_that_fits() {
        assert_eq!(inferred(&[]), 1.0);
        assert_eq!(inferred(&[100.0, 2000.0, 0.0]), 1.0);
        assert_eq!(inferred(&[1.5, 0.25]), 0.01);
        assert_eq!(inferred(&[0.000001]), 0.000001);
    }

    #[test]
    fn long_decimals_keep_four_digits_of_the_median() {
        assert_eq!(inferred(&[0.0, 3.0, 123.456789012, 9000.0]), 0.1);
        assert_eq!(inferred(&[1.5e-9]), 1e-12);
    }

    #[test]
    fn rounding_is_half_up_in_decimal() {
        let hundredth = Unit::new(0.01).unwrap();
        assert_eq!(hundredth.round(1.005), Some((Distance(101), false)));
        assert_eq!(hundredth.round(1e-300), Some((Distance(0), false)));
        assert_eq!(Unit::new(0.25).unwrap().round(1.75), Some((Distance(7), true)));
        for beyond in [1e300, 1e15, -1.0, f64::NAN] {
            assert_eq!(hundredth.round(beyond), None);
        }
    }
}
