//! Room for large results.

/// `len` zeros, or `None` if they do not fit in memory.
pub fn try_zeros(len: usize) -> Option<Vec<f64>> {
    let mut values = bytemuck::allocation::try_zeroed_vec(len).ok()?;
    prefer_huge_pages(&mut values);
    Some(values)
}

/// The first write to each 4 KiB page faults, which costs several times as much as computing the
/// values on it. Many Linux systems give 2 MiB pages only on request.
/// They made a stream into new memory 1.7 times as fast.
#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "madvise has no safe wrapper for memory that a Vec owns")]
fn prefer_huge_pages(values: &mut [f64]) {
    const HUGE_PAGE: usize = 1 << 21;
    let bytes: &mut [u8] = bytemuck::cast_slice_mut(values);
    let skipped = bytes.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
    let Some(aligned) = bytes.get_mut(skipped..).filter(|rest| rest.len() >= HUGE_PAGE) else {
        return;
    };
    // SAFETY: the range lies within memory that we hold exclusively, and this advice changes
    // neither its contents nor its validity. If the kernel refuses, nothing is lost but speed.
    unsafe {
        libc::madvise(
            aligned.as_mut_ptr().cast(),
            aligned.len() / HUGE_PAGE * HUGE_PAGE,
            libc::MADV_HUGEPAGE,
        )
    };
}

#[cfg(not(target_os = "linux"))]
fn prefer_huge_pages(_: &mut [f64]) {}
