//! The most multiply-adds that this core can do.

use std::hint::black_box;

use efmsig_runtime::{Lanes, Level, WithLanes};

use crate::Work;

/// Enough independent chains to hide the latency, and few enough for 16 registers.
const CHAINS: usize = 12;

/// Does that many multiply-adds, and returns the number of lanes.
struct Burn(usize);

impl WithLanes for Burn {
    type Output = usize;

    fn with<L: Lanes>(self, lanes: L) -> usize {
        lanes.run(
            #[inline(always)]
            || {
                let (half, mut sums) =
                    (lanes.splat(black_box(0.5)), black_box([lanes.splat(1.0); CHAINS]));
                for _ in 0..self.0 / CHAINS {
                    for sum in &mut sums {
                        *sum = lanes.fma(*sum, half, half);
                    }
                }
                black_box(sums);
            },
        );
        L::WIDTH
    }
}

pub fn work(count: usize) -> Work {
    Box::new(move || {
        Level::best().dispatch(Burn(count));
        Ok(())
    })
}

pub fn lanes() -> usize {
    Level::best().dispatch(Burn(0))
}
