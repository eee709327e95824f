//! What the generated kernels of this module call: checks of their input, and their drivers.
