// Written by: efmsig generate --dim 1 --words '[1,0]' --rate 1,1/2 --step 1/4 --name Folded
/// Operations a step: 3 in a block, 5 with equal rates, 6 with a rate a letter.
#[derive(Clone, Copy, Debug, Default)]
pub struct Folded;
#[allow(dead_code)]
impl Folded {
    /// The rates, in letter order.
    pub const RATES: [f64; 2] = [1.0, 0.5];
    /// The duration whose decays and weights are constants.
    pub const STEP: f64 = 0.25;
}
#[automatically_derived]
impl ::efmsig::__private::FixedRates for Folded {}
#[automatically_derived]
impl ::efmsig::Kernel for Folded {
    const DIM: usize = 1;
    const DEPTH: usize = 2;
    const LEN: usize = 1;
    fn spec() -> ::efmsig::__private::Spec {
        ::efmsig::__private::Spec::new(Self, true)
            .words(&[&[1, 0]])
            .rates(&Self::RATES)
            .step(
                Self::STEP,
                &[1.0, 1.0],
                &[0.8824969025845955, 0.6872892787909722],
                &[0.9400247793232368, 0.4245180910633172, 0.8847968677143805],
            )
    }
}
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl ::efmsig::__private::Body for Folded {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for a list of words, tracking 2")
    }
    fn scratch(&self) -> usize {
        ::efmsig::__private::BLOCK
    }
    #[inline(always)]
    fn equal_step<A: ::efmsig::__private::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: &[A::V],
        _: &mut [A::V],
    ) {
        let state = &mut state[..2];
        let delta = &delta[..2];
        let decay = &decay[..2];
        let v2 = state[0];
        let v1 = decay[0];
        let v3 = a.mul(v1, v2);
        let v0 = delta[1];
        let v4 = a.add(v0, v3);
        state[0] = v4;
        let v5 = a.ratio(1, 2);
        let v6 = a.fma(v0, v5, v3);
        let v7 = delta[0];
        let v8 = a.mul(v6, v7);
        let v10 = state[1];
        let v9 = decay[1];
        let v11 = a.fma(v9, v10, v8);
        state[1] = v11;
    }
    #[inline(always)]
    fn equal_block<A: ::efmsig::__private::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..2];
        let (steps, _) = delta.as_chunks::<2>();
        let _ = scratch;
        let mut r0 = state[0];
        let mut r1 = state[1];
        for delta in steps {
            let v1 = r0;
            let v0 = delta[1];
            let v2 = a.add(v0, v1);
            r0 = v2;
            let v3 = a.ratio(1, 2);
            let v4 = a.fma(v0, v3, v1);
            let v6 = r1;
            let v5 = delta[0];
            let v7 = a.fma(v4, v5, v6);
            r1 = v7;
        }
        state[0] = r0;
        state[1] = r1;
    }
    #[inline(always)]
    fn letter_step<A: ::efmsig::__private::Arith, T: ::efmsig::__private::Table<A>>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        decay: T,
        weight: T,
        _: &mut [A::V],
    ) {
        let state = &mut state[..2];
        let delta = &delta[..2];
        let decay = decay.head(2);
        let weight = weight.head(3);
        let v3 = state[0];
        let v2 = decay.at(a, 0);
        let v4 = a.mul(v2, v3);
        let v0 = weight.at(a, 0);
        let v1 = delta[1];
        let v5 = a.fma(v0, v1, v4);
        state[0] = v5;
        let v6 = weight.at(a, 1);
        let v7 = a.mul(v1, v6);
        let v8 = weight.at(a, 2);
        let v9 = a.fma(v4, v8, v7);
        let v10 = delta[0];
        let v11 = a.mul(v9, v10);
        let v13 = state[1];
        let v12 = decay.at(a, 1);
        let v14 = a.fma(v12, v13, v11);
        state[1] = v14;
    }
}
