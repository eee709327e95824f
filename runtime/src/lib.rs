//! SIMD lanes, segment weights and drivers for the kernels of efmsig.
