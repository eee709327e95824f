//! Checked-in efmsig kernels for common shapes.
