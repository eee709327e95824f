//! Values computed with 60 digits by another program.

use efmsig::{Transform, segment_weight};
use serde_json::Value;

use crate::oracle;
use crate::support::{Samples, assert_all_routes, assert_close};

fn cases(kind: &str) -> Vec<Value> {
    let file: Value = serde_json::from_str(include_str!("../../data/reference.json")).unwrap();
    let cases = file[kind].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases
}

fn numbers(value: &Value) -> Vec<f64> {
    match value {
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        number => vec![number.as_f64().unwrap()],
    }
}

#[test]
fn weights() {
    for case in cases("weights") {
        let weight =
            segment_weight(&numbers(&case["rates_along_word"]), numbers(&case["step"])[0]).unwrap();
        let expected = numbers(&case["weight"]);
        assert_close(&[weight], &expected, &expected, 1e-13, &case.to_string());
    }
}

#[test]
fn paths() {
    for case in cases("paths") {
        let [rates, times, values, expected, scale] =
            ["rates", "times", "values", "final", "error_scale"].map(|key| numbers(&case[key]));
        let samples = Samples { dim: rates.len() - 1, times, values };
        let builder =
            Transform::builder(samples.dim, numbers(&case["depth"])[0] as usize).rates(&rates);
        assert_all_routes(&builder, &samples, &expected, &scale);

        // The other tests trust the oracle, so it is held to the same values.
        let (values, scales) = oracle::signature(&builder.build().unwrap(), &samples);
        assert_close(&values, &expected, &scale, 1e-15, "oracle");
        assert_close(&scales, &scale, &scale, 1e-14, "oracle's scale");
    }
}
