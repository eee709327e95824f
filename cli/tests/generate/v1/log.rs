// Written by: efmsig generate --form log --dim 1 --depth 2 --name Log
/// Operations: 2 for the logarithm.
#[derive(Clone, Copy, Debug, Default)]
pub struct Log;
#[allow(dead_code, unused_variables)]
impl Log {
    /// The log-signature of one signature, in the Lyndon basis.
    pub fn log_signature(signature: &[f64]) -> ::efmsig::Result<[f64; 3]> {
        #[allow(unused_imports)]
        use ::efmsig::__private::Arith as _;
        ::efmsig::__private::log(
            6,
            signature,
            |a, signature, log| {
                let signature = &signature[..6];
                let log = &mut log[..3];
                let v0 = signature[0];
                log[0] = v0;
                let v1 = signature[1];
                log[1] = v1;
                let v2 = a.ratio(-1, 2);
                let v3 = a.mul(v0, v2);
                let v4 = signature[3];
                let v5 = a.fma(v1, v3, v4);
                log[2] = v5;
            },
        )
    }
}
