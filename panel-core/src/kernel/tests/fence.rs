//! Memory between two pages that fault when touched. Where there is no `mprotect`, it is only memory.
#![allow(unsafe_code)]

use super::std::boxed::Box;

/// A multiple of every page size in use.
const PAGE: usize = 1 << 16;

#[repr(C, align(65536))]
struct Pages([[u8; PAGE]; 3]);

pub(super) struct Fenced(Box<Pages>);

impl Fenced {
    pub(super) const LEN: usize = PAGE;

    pub(super) fn new() -> Self {
        let mut fenced = Self(Box::new(Pages([[0; PAGE]; 3])));
        fenced.open_guards(false);
        fenced
    }

    pub(super) fn bytes(&mut self) -> &mut [u8] {
        &mut self.0.0[1]
    }

    #[cfg(unix)]
    fn open_guards(&mut self, open: bool) {
        use core::ffi::{c_int, c_void};
        unsafe extern "C" {
            fn mprotect(address: *mut c_void, len: usize, protection: c_int) -> c_int;
        }
        let (none, read_and_write) = (0, 3);
        for guard in [0, 2] {
            let address = (&raw mut self.0.0[guard]).cast();
            // SAFETY: these are whole pages that we own and never use, and they are opened before they are freed.
            assert_eq!(unsafe { mprotect(address, PAGE, if open { read_and_write } else { none }) }, 0);
        }
    }

    #[cfg(not(unix))]
    fn open_guards(&mut self, _: bool) {}
}

impl Drop for Fenced {
    fn drop(&mut self) {
        self.open_guards(true);
    }
}
