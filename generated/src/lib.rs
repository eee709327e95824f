// Written by scripts/regenerate. Do not edit.
//! Checked-in efmsig kernels for common shapes. Use them through `efmsig`.
#[rustfmt::skip]
mod letters1_depth2;
#[rustfmt::skip]
mod letters1_depth3;
#[rustfmt::skip]
mod letters1_depth4;
#[rustfmt::skip]
mod letters2_depth2;
#[rustfmt::skip]
mod letters2_depth3;
#[rustfmt::skip]
mod letters2_depth4;
#[rustfmt::skip]
mod letters2_depth5;
#[rustfmt::skip]
mod letters2_depth6;
#[rustfmt::skip]
mod letters2_depth10;
#[rustfmt::skip]
mod letters3_depth2;
#[rustfmt::skip]
mod letters3_depth3;
#[rustfmt::skip]
mod letters3_depth4;
#[rustfmt::skip]
mod letters4_depth2;
#[rustfmt::skip]
mod letters4_depth3;
#[rustfmt::skip]
mod letters4_depth4;
#[rustfmt::skip]
mod letters5_depth5;
#[rustfmt::skip]
mod letters8_depth4;
/// The kernel for all words over `letters` letters to `depth`, if one is checked in.
#[rustfmt::skip]
pub fn find(letters: usize, depth: usize) -> Option<Box<dyn efmsig_runtime::Program>> {
    match (letters, depth) {
        (1, 2) => Some(Box::new(letters1_depth2::Kernel)),
        (1, 3) => Some(Box::new(letters1_depth3::Kernel)),
        (1, 4) => Some(Box::new(letters1_depth4::Kernel)),
        (2, 2) => Some(Box::new(letters2_depth2::Kernel)),
        (2, 3) => Some(Box::new(letters2_depth3::Kernel)),
        (2, 4) => Some(Box::new(letters2_depth4::Kernel)),
        (2, 5) => Some(Box::new(letters2_depth5::Kernel)),
        (2, 6) => Some(Box::new(letters2_depth6::Kernel)),
        (2, 10) => Some(Box::new(letters2_depth10::Kernel)),
        (3, 2) => Some(Box::new(letters3_depth2::Kernel)),
        (3, 3) => Some(Box::new(letters3_depth3::Kernel)),
        (3, 4) => Some(Box::new(letters3_depth4::Kernel)),
        (4, 2) => Some(Box::new(letters4_depth2::Kernel)),
        (4, 3) => Some(Box::new(letters4_depth3::Kernel)),
        (4, 4) => Some(Box::new(letters4_depth4::Kernel)),
        (5, 5) => Some(Box::new(letters5_depth5::Kernel)),
        (8, 4) => Some(Box::new(letters8_depth4::Kernel)),
        _ => None,
    }
}
