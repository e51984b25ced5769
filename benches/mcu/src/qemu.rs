//! Start-up, output and the instruction counter, on QEMU's `microbit` (M0) and `mps2-an386` (M4).

use core::arch::asm;
use core::fmt::{self, Write};

const SYSTICK_CONTROL: *mut u32 = 0xE000_E010_usize as _;
const SYSTICK_RELOAD: *mut u32 = 0xE000_E014_usize as _;
const SYSTICK_VALUE: *mut u32 = 0xE000_E018_usize as _;
const COPROCESSOR_ACCESS: *mut u32 = 0xE000_ED88_usize as _;
const IS_M4: bool = cfg!(target_abi = "eabihf");

/// With `-icount shift=8` an instruction takes 256 ns, and SysTick runs at 25 or 16 MHz.
const TICKS_IN_1000_INSTRUCTIONS: u32 = if IS_M4 { 6_400 } else { 4_096 };

#[used]
#[unsafe(link_section = ".vectors")]
static VECTORS: [extern "C" fn() -> !; 3] = [reset, fault, fault];

#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    // SAFETY: these are the architecture's own registers, and nothing else runs.
    unsafe {
        if IS_M4 {
            COPROCESSOR_ACCESS.write_volatile(0xF << 20);
        }
        SYSTICK_RELOAD.write_volatile(0xFF_FFFF);
        SYSTICK_CONTROL.write_volatile(0b101);
    }
    // SAFETY: it does nothing.
    let hundred = count(&mut || unsafe { asm!(".rept 100", "nop", ".endr") });
    assert_eq!(hundred, 100, "the counter is wrong: run QEMU with -icount shift=8");
    crate::main();
    exit(true)
}

extern "C" fn fault() -> ! {
    panic!("hard fault")
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    let _ = writeln!(Console, "{info}");
    exit(false)
}

/// The instructions that `work` takes beyond an empty call's.
pub fn count(work: &mut dyn FnMut()) -> u32 {
    #[inline(never)]
    fn instructions(work: &mut dyn FnMut()) -> u32 {
        // SAFETY: reading SysTick has no side effect.
        let now = || unsafe { SYSTICK_VALUE.read_volatile() };
        let start = now();
        work();
        let ticks = start.wrapping_sub(now()) & 0xFF_FFFF;
        (ticks * 1000 + TICKS_IN_1000_INSTRUCTIONS / 2) / TICKS_IN_1000_INSTRUCTIONS
    }
    instructions(work) - instructions(&mut || {})
}

fn semihost(operation: u32, argument: usize) {
    // SAFETY: QEMU takes the breakpoint as a request, and at most reads the byte that `argument` points to.
    unsafe { asm!("bkpt 0xAB", inout("r0") operation => _, in("r1") argument) }
}

fn exit(success: bool) -> ! {
    loop {
        semihost(0x18, if success { 0x2_0026 } else { 0x2_0023 });
    }
}

pub struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.as_bytes().iter().for_each(|byte| semihost(0x03, core::ptr::from_ref(byte).expose_provenance()));
        Ok(())
    }
}
