// Written by: efmsig generate --form functional --functional '2*[1]' --name Twice
/// Operations: 1 for the value, 7 for a forecast.
#[derive(Clone, Copy, Debug, Default)]
pub struct Twice;
#[allow(dead_code, unused_variables)]
impl Twice {
    /// The functional, with each coefficient rounded once.
    pub fn functional() -> ::efmsig::Functional {
        ::efmsig::__private::functional(&[(&[1], 2.0)])
    }
    /// The value of the functional now.
    #[inline]
    pub fn value(stream: &::efmsig::Stream<Self>) -> f64 {
        #[allow(unused_imports)]
        use ::efmsig::__private::Arith as _;
        ::efmsig::__private::value(
            stream.state(),
            |a, state, value| {
                let state = &state[..1];
                let value = &mut value[..1];
                let v0 = state[0];
                let v1 = a.ratio(2, 1);
                let v2 = a.mul(v0, v1);
                value[0] = v2;
            },
        )
    }
    /// The forecast `horizon` ahead, for the states of a stream with these rates.
    pub fn forecast(
        rates: &[f64],
        motion: &::efmsig::Brownian,
        horizon: f64,
    ) -> ::efmsig::Result<::efmsig::Forecast> {
        #[allow(unused_imports)]
        use ::efmsig::__private::Arith as _;
        ::efmsig::__private::forecast::<
            Self,
        >(
            &Self::functional(),
            rates,
            motion,
            horizon,
            |a, state, decay, mean, covariance, moments| {
                let state = &state[..1];
                let decay = &decay[..2];
                let mean = &mean[..2];
                let covariance = &covariance[..3];
                let moments = &mut moments[..2];
                let v0 = decay[1];
                let v1 = state[0];
                let v2 = a.mul(v0, v1);
                let v3 = a.ratio(2, 1);
                let v4 = a.mul(v2, v3);
                let v5 = mean[1];
                let v6 = a.fma(v3, v5, v4);
                moments[0] = v6;
                let v8 = a.ratio(1, 2);
                let v9 = a.mul(v3, v8);
                let v7 = covariance[2];
                let v10 = a.mul(v7, v9);
                let v11 = a.mul(v3, v10);
                let v12 = a.mul(v3, v11);
                moments[1] = v12;
            },
        )
    }
}
#[automatically_derived]
impl ::efmsig::Kernel for Twice {
    const DIM: usize = 1;
    const DEPTH: usize = 1;
    const LEN: usize = 1;
    fn spec() -> ::efmsig::__private::Spec {
        ::efmsig::__private::Spec::new(Self, true).words(&[&[1]])
    }
}
#[automatically_derived]
#[allow(clippy::needless_range_loop)]
impl ::efmsig::__private::Body for Twice {
    fn name(&self) -> ::std::string::String {
        ::std::string::String::from("generated kernel for a list of words, tracking 1")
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
        let state = &mut state[..1];
        let delta = &delta[..2];
        let decay = &decay[..1];
        let v2 = state[0];
        let v1 = decay[0];
        let v0 = delta[1];
        let v3 = a.fma(v1, v2, v0);
        state[0] = v3;
    }
    #[inline(always)]
    fn equal_block<A: ::efmsig::__private::Arith>(
        &self,
        a: A,
        state: &mut [A::V],
        delta: &[A::V],
        scratch: &mut [A::V],
    ) {
        let state = &mut state[..1];
        let (steps, _) = delta.as_chunks::<2>();
        let _ = scratch;
        let mut r0 = state[0];
        for delta in steps {
            let v1 = r0;
            let v0 = delta[1];
            let v2 = a.add(v0, v1);
            r0 = v2;
        }
        state[0] = r0;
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
        let state = &mut state[..1];
        let delta = &delta[..2];
        let decay = decay.head(1);
        let weight = weight.head(1);
        let v0 = weight.at(a, 0);
        let v1 = delta[1];
        let v2 = a.mul(v0, v1);
        let v4 = state[0];
        let v3 = decay.at(a, 0);
        let v5 = a.fma(v3, v4, v2);
        state[0] = v5;
    }
}
