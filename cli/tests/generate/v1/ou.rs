// Written by: efmsig generate --form ou --order 2 --name Ou
/// Operations: 5 for the coefficients.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ou;
#[allow(dead_code, unused_variables)]
impl Ou {
    /// The coefficients of `[1]`, `[1,0]`, `[1,0,0]` and so on.
    pub fn coefficients(rates: &[f64], mu: f64) -> ::efmsig::Result<[f64; 3]> {
        #[allow(unused_imports)]
        use ::efmsig::__private::Arith as _;
        ::efmsig::__private::ou(
            rates,
            mu,
            |a, coefficients, parameters| {
                let coefficients = &mut coefficients[..3];
                let parameters = &parameters[..3];
                let v0 = a.ratio(1, 1);
                coefficients[0] = v0;
                let v2 = parameters[2];
                let v3 = a.ratio(-1, 1);
                let v4 = a.mul(v2, v3);
                let v1 = parameters[1];
                let v5 = a.add(v1, v4);
                coefficients[1] = v5;
                let v6 = parameters[0];
                let v7 = a.add(v1, v6);
                let v8 = a.add(v4, v7);
                let v9 = a.mul(v5, v8);
                coefficients[2] = v9;
            },
        )
    }
}
