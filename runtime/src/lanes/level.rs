//! Which instruction set to use, decided when the program runs.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use super::Wide;
use super::{Lanes, Scalar, Simd};
use crate::Error;

impl Simd {
    /// From the widest to the narrowest.
    const ALL: [Self; 4] = [Self::Avx512, Self::Avx2, Self::Neon, Self::Scalar];

    /// The levels that this processor has, the best first.
    pub fn available() -> Vec<Self> {
        Self::ALL.into_iter().filter(|&simd| Level::detect(simd).is_some()).collect()
    }
}

/// Work that is generic over the lanes: a closure with a type parameter.
pub trait WithLanes {
    /// The result of the work.
    type Output;
    /// Does the work. The instruction set is not yet enabled: see
    /// [`Arith::run`](crate::Arith::run).
    fn with<L: Lanes>(self, lanes: L) -> Self::Output;
}

/// Proof that the processor has a [`Simd`] level.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    simd: Simd,
    token: Token,
}

#[derive(Clone, Copy, Debug)]
enum Token {
    Scalar,
    #[cfg(target_arch = "x86_64")]
    Avx2(pulp::x86::V3),
    #[cfg(target_arch = "x86_64")]
    Avx512(pulp::x86::V4),
    #[cfg(target_arch = "aarch64")]
    Neon(pulp::aarch64::Neon),
}

impl Level {
    /// The best level of this processor.
    pub fn best() -> Self {
        let scalar = Self { simd: Simd::Scalar, token: Token::Scalar };
        Simd::ALL.into_iter().find_map(Self::detect).unwrap_or(scalar)
    }

    /// The given level, if the processor has it.
    pub fn new(simd: Simd) -> Result<Self, Error> {
        Self::detect(simd).ok_or(Error::Unavailable(simd))
    }

    fn detect(simd: Simd) -> Option<Self> {
        let token = match simd {
            Simd::Scalar => Token::Scalar,
            #[cfg(target_arch = "x86_64")]
            Simd::Avx2 => Token::Avx2(pulp::x86::V3::try_new()?),
            #[cfg(target_arch = "x86_64")]
            Simd::Avx512 => Token::Avx512(pulp::x86::V4::try_new()?),
            #[cfg(target_arch = "aarch64")]
            Simd::Neon => Token::Neon(pulp::aarch64::Neon::try_new()?),
            _ => return None,
        };
        Some(Self { simd, token })
    }

    /// The name of the level.
    pub fn simd(self) -> Simd {
        self.simd
    }

    /// The number of lanes.
    pub fn width(self) -> usize {
        struct Width;
        impl WithLanes for Width {
            type Output = usize;
            fn with<L: Lanes>(self, _: L) -> usize {
                L::WIDTH
            }
        }
        self.dispatch(Width)
    }

    /// Does `work` on all the lanes of this level.
    #[inline(always)]
    pub fn dispatch<W: WithLanes>(self, work: W) -> W::Output {
        match self.token {
            Token::Scalar => work.with(Scalar),
            #[cfg(target_arch = "x86_64")]
            Token::Avx2(token) => work.with(Wide(token)),
            #[cfg(target_arch = "x86_64")]
            Token::Avx512(token) => work.with(Wide(token)),
            #[cfg(target_arch = "aarch64")]
            Token::Neon(token) => work.with(Wide(token)),
        }
    }

    /// Does `work` on a single lane of this level.
    #[inline(always)]
    pub(crate) fn dispatch_one<W: WithOneLane>(self, work: W) -> W::Output {
        struct OnOneLane<W>(W);
        impl<W: WithOneLane> WithLanes for OnOneLane<W> {
            type Output = W::Output;
            #[inline(always)]
            fn with<L: Lanes>(self, lanes: L) -> W::Output {
                self.0.with(lanes.one())
            }
        }
        self.dispatch(OnOneLane(work))
    }
}

/// Work on plain `f64` that is generic over the instruction set.
pub(crate) trait WithOneLane {
    type Output;
    fn with<L: Lanes<V = f64>>(self, lane: L) -> Self::Output;
}
