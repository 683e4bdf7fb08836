//! Drives the scanners and parsers that `rlex` and `ryacc` generate.
#![no_std]

#[cfg(feature = "c-drivers")]
#[doc(hidden)]
pub mod c_drivers;
