//! Words, products and the Lyndon basis on examples worked by hand.

use efmsig::exact::{Lie, Rational, Tensor, Word, lyndon_bracket, lyndon_words};
use pretty_assertions::assert_eq;

use crate::{assert_refused, tensor};

#[test]
fn words_come_in_storage_order() {
    let words = Word::all(0..=1, 2).unwrap();
    assert_eq!(format!("{words:?}"), "[[0], [1], [0,0], [0,1], [1,0], [1,1]]");
    assert!(words.is_sorted());
    assert_eq!(words[4].label(), "s_1_0");
}

#[test]
fn products_and_projections() {
    assert_eq!(
        tensor("[1,2]").shuffle(&tensor("[3]")).unwrap(),
        tensor("[1,2,3] + [1,3,2] + [3,1,2]")
    );
    assert_eq!(tensor("[1]").shuffle_pow(5).unwrap(), tensor("120*[1,1,1,1,1]"));
    assert_eq!(tensor("[1] + 2").pow(2).unwrap(), tensor("[1,1] + 4*[1] + 4*[]"));
    assert_eq!(&tensor("2*[1,0,1] + 3*[0,1] + [1,0]") | [0, 1], tensor("2*[1] + 3"));
    assert_eq!(tensor("2 + [1]").inverse(2).unwrap(), tensor("1/2 - [1]/4 + [1,1]/8"));
    assert_eq!(
        "2*[1] - 0.5*[]".parse::<Tensor<Rational>>().unwrap().l1_norm(),
        Rational::new(5, 2)
    );
}

#[test]
fn lyndon_words_are_counted_by_witts_formula() {
    let words = lyndon_words(1..=2, 8).unwrap();
    let counts: Vec<usize> = words.chunk_by(|a, b| a.len() == b.len()).map(<[Word]>::len).collect();
    assert_eq!(counts, [2, 1, 2, 3, 6, 9, 18, 30]);
    let bracket = lyndon_bracket(&[1, 1, 2, 1, 2].into()).unwrap().lift();
    assert_eq!(bracket, tensor("bracket(bracket([1], bracket([1], [2])), bracket([1], [2]))"));
}

#[test]
fn the_baker_campbell_hausdorff_series() {
    let log =
        tensor("[1]").exp(4).unwrap().product(&tensor("[2]").exp(4).unwrap(), 4).log(4).unwrap();
    let series = tensor("[1] + [2] + [1,2]/2 + [1,1,2]/12 + [1,2,2]/12 + [1,1,2,2]/24");
    assert_eq!(Lie::from_tensor(&log).unwrap().coordinates(), &series);
    assert_refused(Lie::from_tensor(&tensor("[1,2]")), "expected a Lie element");
}
