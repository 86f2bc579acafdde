//! The processor's bit instructions, chosen at run time so that one binary runs on any processor.

/// Runs `work` with the instructions of x86-64-v3, such as `popcnt`, if the processor has them.
///
/// Only code that is inlined into `work` gets them. So mark the closure, and the hot functions that
/// it calls, `#[inline(always)]`. A recursive function must call this itself.
///
/// Debug builds have only the portable code, which halves the time to compile them.
#[cfg_attr(
    all(target_arch = "x86_64", not(debug_assertions)),
    multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
)]
#[inline(always)]
pub(super) fn with_bit_instructions<T>(work: impl FnOnce() -> T) -> T {
    work()
}
