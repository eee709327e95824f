// Written by: efmsig generate --form riccati --functional '[1,1]' --depth 2 --name Square
/// Operations: 7 for the right-hand side.
#[derive(Clone, Copy, Debug, Default)]
pub struct Square;
#[allow(dead_code, unused_variables)]
impl Square {
    /// The system, with this code as its right-hand side.
    pub fn system() -> ::efmsig::RiccatiSystem {
        ::efmsig::__private::riccati(
            ::efmsig::RiccatiSystem::reachable(
                &::efmsig::__private::functional(&[(&[1, 1], 1.0)]),
                2,
            ),
            Self,
        )
    }
}
#[automatically_derived]
impl ::efmsig::__private::Field for Square {
    fn scratch(&self) -> usize {
        0
    }
    #[inline(always)]
    fn slope<A: ::efmsig::__private::Arith>(
        &self,
        a: A,
        psi: &[A::V],
        slope: &mut [A::V],
        _: &mut [A::V],
    ) {
        let psi = &psi[..4];
        let slope = &mut slope[..4];
        let v0 = psi[2];
        let v1 = a.ratio(1, 2);
        let v2 = a.mul(v0, v1);
        slope[0] = v2;
        let v3 = psi[3];
        let v4 = a.mul(v1, v3);
        slope[1] = v4;
        let v5 = a.mul(v0, v0);
        let v6 = a.ratio(-1, 1);
        let v7 = a.mul(v3, v6);
        let v8 = a.fma(v3, v7, v5);
        slope[2] = v8;
        let v9 = a.mul(v0, v3);
        let v10 = a.add(v9, v9);
        slope[3] = v10;
    }
}
