//! Exact tensor and shuffle algebra for the exponentially fading memory signature.
