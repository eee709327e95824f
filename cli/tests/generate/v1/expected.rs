// Written by: efmsig generate --form expected --dim 1 --depth 2 --name Mean
/// Operations: 7 for the stationary mean, 10 for a term of the series, 8 for a doubling.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mean;
#[allow(dead_code, unused_variables)]
impl Mean {
    /// The expected signature at `horizon`, or the stationary one if that is infinite.
    pub fn expected_signature(
        rates: &[f64],
        horizon: f64,
    ) -> ::efmsig::Result<[f64; 6]> {
        #[allow(unused_imports)]
        use ::efmsig::__private::Arith as _;
        ::efmsig::__private::expected(
            (1, 2),
            rates,
            horizon,
            |a, mean, rates| {
                let mean = &mut mean[..6];
                let rates = &rates[..2];
                let v0 = a.ratio(1, 1);
                let v1 = rates[0];
                let v2 = a.div(v0, v1);
                mean[0] = v2;
                let v3 = a.ratio(2, 1);
                let v4 = a.mul(v1, v3);
                let v5 = a.div(v0, v4);
                let v6 = a.mul(v2, v5);
                mean[2] = v6;
                let v7 = rates[1];
                let v8 = a.mul(v3, v7);
                let v9 = a.div(v0, v8);
                let v10 = a.ratio(1, 2);
                let v11 = a.mul(v9, v10);
                mean[5] = v11;
            },
            |a, mean, rates, step| {
                let mean = &mut mean[..6];
                let rates = &rates[..2];
                let step = &step[..1];
                let v2 = mean[0];
                let v1 = rates[0];
                let v0 = a.ratio(-1, 1);
                let v3 = a.fma(v1, v2, v0);
                let v4 = step[0];
                let v5 = a.mul(v0, v4);
                let v6 = a.mul(v3, v5);
                mean[0] = v6;
                let v7 = a.mul(v0, v2);
                let v8 = a.ratio(2, 1);
                let v9 = a.mul(v1, v8);
                let v10 = mean[2];
                let v11 = a.fma(v9, v10, v7);
                let v12 = a.mul(v5, v11);
                mean[2] = v12;
                let v14 = rates[1];
                let v15 = a.mul(v8, v14);
                let v16 = mean[5];
                let v13 = a.ratio(-1, 2);
                let v17 = a.fma(v15, v16, v13);
                let v18 = a.mul(v5, v17);
                mean[5] = v18;
            },
            |a, mean, decay| {
                let mean = &mut mean[..6];
                let decay = &decay[..2];
                let v0 = a.ratio(1, 1);
                let v1 = decay[0];
                let v2 = a.add(v0, v1);
                let v3 = mean[0];
                let v4 = a.mul(v2, v3);
                mean[0] = v4;
                let v5 = a.fma(v1, v1, v0);
                let v6 = mean[2];
                let v7 = a.mul(v5, v6);
                let v8 = a.mul(v1, v3);
                let v9 = a.fma(v3, v8, v7);
                mean[2] = v9;
                let v10 = decay[1];
                let v11 = a.fma(v10, v10, v0);
                let v12 = mean[5];
                let v13 = a.mul(v11, v12);
                mean[5] = v13;
            },
        )
    }
}
