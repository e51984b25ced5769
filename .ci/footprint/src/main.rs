//! Firmware that is nothing but the drivers and encoders of the boards in the file that `BOARDS` names.
//!
//! It is never run. It links only if no panic can be reached.
#![no_std]
#![no_main]
#![allow(dead_code, unused_imports, unused_macros, reason = "each list of boards uses a part")]

mod hardware;

use hardware::{Gpio, Spi, Timer, elsewhere, poke};
use panel_core::driver::{BitBang, Driver, Tied};
use panel_core::source::{Palette, Picture, Rgb565Le, Rgb888};
use panel_core::{Encoder, Layout, Line, LineBuffer, Signal};

/// Derives `Board`, and encodes a line of `$word`s from a picture of `$width` by the mode's height.
macro_rules! scan_out {
    ($profile:tt, ($($choice:tt)*), $word:ty, $layout:expr, $format:expr, $width:expr) => {
        panel_macros::panel!(mod lcd = $profile);

        #[derive(panel_macros::Panel)]
        #[panel(profile = $profile, $($choice)*)]
        struct Board;

        const ENCODER: Encoder<Board, $word> = Board::scan_out($layout);
        let pixels: &[u8] = elsewhere();
        if let Ok(picture) = Picture::new($format, pixels, $width, Board::HEIGHT) {
            let buffer: &mut LineBuffer<$word, { Board::LINE_CLOCKS }> = elsewhere();
            let line: &mut Line = elsewhere();
            poke(ENCODER.refill(*line, picture, buffer).is_ok().into());
            *line = ENCODER.after(*line);
        }
    };
}

/// Uses a profile's module, and its default board's encoder and driver, whatever its bus and port.
macro_rules! any_panel {
    ($profile:tt) => {{
        panel_macros::panel!(mod lcd = $profile);

        #[derive(panel_macros::Panel)]
        #[panel(profile = $profile)]
        struct Board;

        let pixels: &[u8] = elsewhere();
        if let Ok(picture) = Picture::new(Rgb565Le, pixels, Board::WIDTH, Board::HEIGHT) {
            poke(Board::encode_line(elsewhere(), picture, elsewhere()).is_ok().into());
        }
        life!(Driver::__new(Board, three_pins(), Tied, Timer, video));
    }};
}

/// Takes a driver through every state, with standby and a changed register if they are named.
macro_rules! life {
    ($driver:expr $(, $standby:ident $(, $register:ty)?)?) => {
        let Ok(lcd) = $driver.power_on() else { return };
        $(
            let Ok(lcd) = lcd.$standby() else { return };
            #[allow(unused_mut)]
            let Ok(mut lcd) = lcd.wake() else { return };
            $(poke(lcd.modify(|_: $register| elsewhere()).is_ok().into());)?
        )?
        poke(lcd.power_off().is_ok().into());
    };
}

const SYNCS: Layout<u16> = Layout::new().data(0).signal(Signal::Hsync, 8).signal(Signal::Vsync, 9);

fn video(on: bool) {
    poke(on.into());
}

fn palette<W: panel_core::Word>() -> &'static Palette<W> {
    elsewhere()
}

fn three_pins() -> BitBang<Gpio<0>, Gpio<1>, Gpio<2>> {
    BitBang::new(Gpio, Gpio, Gpio)
}

include!(env!("BOARDS"));

#[unsafe(no_mangle)]
extern "C" fn _start() {
    boards();
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn a_panic_can_be_reached() -> !;
    }
    a_panic_can_be_reached()
}
