use proptest::array::{uniform2, uniform5, uniform8};
use proptest::prelude::*;
use proptest::sample::select;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{F32x4, F64x2, Lanes, U32x4, Vector, VectorTask, Word, dot, in_widest_vectors};
use crate::base::property::for_all;

fn agrees_with_scalars<V: Lanes>() {
    let values = || uniform8((1..2000).prop_map(|eighths| f64::from(eighths) / 8.0));
    let symbols = || uniform8(select(&[0, 1, 1 << 31]));
    for_all(200, (values(), values(), symbols(), symbols()), |(x, y, a, b)| {
        let (left, right) = (V::from_fn(|k| x[k]), V::from_fn(|k| y[k]));
        let (first, second) = (V::symbols(|k| a[k]), V::symbols(|k| b[k]));
        for k in 0..V::COUNT {
            assert_eq!((left * right + left - right).lane(k), x[k] * y[k] + x[k] - y[k]);
            assert_eq!((left * right / right).lane(k), x[k]);
            assert_eq!(left.where_equal(first, second).lane(k), if a[k] == b[k] { x[k] } else { 0.0 });
            assert_eq!(left.where_different(first, second).lane(k), if a[k] == b[k] { 0.0 } else { x[k] });
            assert_eq!(left.power_of_two().lane(k), x[k].log2().floor().exp2());
        }
    });
}

fn vector_agrees_with_scalars<V: Vector>() {
    agrees_with_scalars::<V>();
    for_all(50, uniform2(uniform8((-900..900).prop_map(f64::from))), |[x, y]| {
        V::call(|| {
            let (left, right) = (V::from_floats(|k| V::float(x[k])), V::from_fn(|k| y[k]));
            for k in 0..V::COUNT {
                assert_eq!(left.mul_add(right, left).lane(k), x[k] * y[k] + x[k]);
                assert_eq!(left.xor(right).xor(left).lane(k), y[k]);
                assert_eq!(
                    (left * left).max_of_positives(right * right).lane(k),
                    x[k].abs().max(y[k].abs()).powi(2)
                );
                assert_eq!(V::by_lane(|lane| x[lane])[k], x[k]);
            }
        });
    });
}

struct Agreement;

impl VectorTask for Agreement {
    type Output = ();

    fn run<Single: Vector, Double: Vector>(self) {
        vector_agrees_with_scalars::<Single>();
        vector_agrees_with_scalars::<Double>();
    }
}

#[test]
fn every_lane_type_agrees_with_scalars() {
    agrees_with_scalars::<f64>();
    Agreement.run::<F32x4, F64x2>();
    in_widest_vectors(Agreement);
}

#[test]
fn totals_keep_two_vectors_apart() {
    let (first, second) = (F32x4::new([1.0, 2.0, 4.0, 8.0]), F32x4::new([16.0, 32.0, 64.0, 128.0]));
    assert_eq!(F32x4::totals(first, second), [15.0, 240.0]);
}

#[test]
fn lanes_of_bits_keep_to_themselves() {
    for_all(200, any::<[[u32; 4]; 2]>(), |[x, y]| {
        let (left, right) = (U32x4::new(x), U32x4::new(y));
        for k in 0..4 {
            assert_eq!(left.plus(right).to_array()[k], x[k].wrapping_add(y[k]));
            assert_eq!((left & right).to_array()[k], x[k] & y[k]);
            assert_eq!((left | !right).to_array()[k], x[k] | !y[k]);
            assert_eq!((left ^ right).top_bit().to_array()[k], (x[k] ^ y[k]) >> 31);
        }
    });
}

#[test]
fn exp2_is_close_over_its_range() {
    for step in -4000..12600 {
        let power = step as f32 / 100.0;
        let ratio = F32x4::all(power).exp2().lane(3) / f64::from(power).exp2();
        assert!((ratio - 1.0).abs() < 1e-5, "2^{power} is off by {ratio}");
    }
    assert_eq!(F32x4::all(-1e30).exp2().lane(0), (-40f64).exp2());
}

#[test]
fn dot_is_the_sum_of_products() {
    for_all(50, uniform2(uniform5(uniform8(-5000..5000i16))), |[a, b]| {
        let plain: i32 = (0..40).map(|k| i32::from(a[k / 8][k % 8]) * i32::from(b[k / 8][k % 8])).sum();
        assert_eq!(dot(&a, &b), plain);
    });
}
