//! One board's checked choices.

use crate::descriptor::{Board, Edge, Polarity, Role};
use crate::driver::__private::Planned;
use crate::mode::{Mode, mode};
use crate::timing::{Timing, TimingRequest, check_serial_clock, solve};
use crate::units::Frequency;
use crate::violation::{Violation, attempt};

/// A panel with one board's choices, all within the datasheet's limits.
///
/// `#[derive(Panel)]` makes one as a constant.
#[derive(Clone, Copy, Debug)]
pub struct Config {
    board: Board,
    timing: Timing,
}

/// Solves and checks a board's timing.
///
/// # Errors
/// If the choices break a limit that the board does not allow.
pub const fn config(board: Board) -> Result<Config, Violation> {
    let config = Config { board, timing: attempt!(solve(board.mode, &board.request, board.allowed)) };
    attempt!(config.check_serial_clock(Frequency::from_hz(board.serial_clock)));
    Ok(config)
}

impl Config {
    #[doc(hidden)]
    #[must_use]
    #[inline(always)]
    pub const fn board(&self) -> &Board {
        &self.board
    }

    /// The mode and standard.
    #[must_use]
    pub const fn mode(&self) -> Mode {
        mode(self.board.mode)
    }

    /// The clock, and the lengths of lines and frames.
    #[must_use]
    #[inline(always)]
    pub const fn timing(&self) -> &Timing {
        &self.timing
    }

    /// The width of a picture that the mode takes without scaling, in pixels.
    #[must_use]
    #[inline(always)]
    pub const fn width(&self) -> usize {
        self.board.mode.width as usize
    }

    /// The height of that picture, in rows. Both fields count in an interlaced mode.
    #[must_use]
    #[inline(always)]
    pub const fn height(&self) -> usize {
        self.board.mode.v_active as usize * if self.board.mode.bus.is_interlaced() { 2 } else { 1 }
    }

    /// The active level of HSYNC, or `None` if the mode does not use it.
    #[must_use]
    pub const fn hsync(&self) -> Option<Polarity> {
        self.board.signaling.hsync
    }

    /// The active level of VSYNC, or `None` if the mode does not use it.
    #[must_use]
    pub const fn vsync(&self) -> Option<Polarity> {
        self.board.signaling.vsync
    }

    /// The active level of data enable, or `None` if the mode does not use it.
    #[must_use]
    pub const fn data_enable(&self) -> Option<Polarity> {
        self.board.signaling.data_enable
    }

    /// The clock edge on which the panel takes data. Change the data on the other one.
    #[must_use]
    pub const fn sampling_edge(&self) -> Edge {
        self.board.signaling.data_edge
    }

    /// Checks a serial clock that is known only at run time.
    ///
    /// # Errors
    /// If it is too fast or too slow for the panel's serial port.
    pub const fn check_serial_clock(&self, clock: Frequency) -> Result<(), Violation> {
        match &self.board.profile.serial {
            Some(serial) => check_serial_clock(serial, clock.as_hz(), self.board.allowed),
            None => Ok(()),
        }
    }
}

/// What an encoder works from: a [`Panel`] type, a [`Retimed`] one, or a [`Config`]. It is not for other types.
///
/// With the first two the compiler knows the mode, and links only its kernels.
pub trait Configured {
    /// The choices but for the timing, if the type alone settles them.
    #[doc(hidden)]
    const FIXED: Option<&'static Config> = None;

    #[doc(hidden)]
    fn __board(&self) -> &Board;

    /// The timing in force.
    fn timing(&self) -> &Timing;

    /// The choices with that timing, for [`host`](crate::host) and the power sequences.
    fn config(&self) -> Config {
        Config { board: *self.__board(), timing: *self.timing() }
    }
}

impl Configured for Config {
    #[inline(always)]
    fn __board(&self) -> &Board {
        &self.board
    }

    #[inline(always)]
    fn timing(&self) -> &Timing {
        &self.timing
    }
}

impl<C: Configured + ?Sized> Configured for &C {
    const FIXED: Option<&'static Config> = C::FIXED;

    #[inline(always)]
    fn __board(&self) -> &Board {
        (**self).__board()
    }

    #[inline(always)]
    fn timing(&self) -> &Timing {
        (**self).timing()
    }
}

/// A type that stands for one board's choices. Implement it only through `#[derive(Panel)]`.
pub trait Panel: Configured + Planned + Sized {
    /// The choices.
    const CONFIG: &'static Config;

    /// Ties [`Register`](crate::Register) types to this panel.
    type Id;
}

/// A [`Panel`] whose timing was settled at run time, by its `with_timing`.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Retimed<P> {
    panel: P,
    timing: Timing,
}

/// Solves a panel's timing again, with `request` laid over its compile-time choices.
///
/// # Errors
/// As [`config`].
pub const fn retime<P: Panel>(panel: P, request: TimingRequest) -> Result<Retimed<P>, Violation> {
    let Config { board, timing } = P::CONFIG;
    let mut request = request.0.or(&board.request);
    // The power-on table holds the registers that follow the timing, so those lengths cannot move.
    let mut index = 0;
    let mut fixed: Result<(), Violation> = Ok(());
    while index < board.mode.links.len() && fixed.is_ok() {
        let role: Role = board.mode.links[index].role;
        fixed = request.fix(role, timing);
        index += 1;
    }
    let solved = match fixed {
        Ok(()) => solve(board.mode, &request, board.allowed),
        Err(violation) => Err(violation),
    };
    match solved {
        Ok(timing) => Ok(Retimed { panel, timing }),
        Err(violation) => {
            // A `const fn` cannot drop a generic value; panel types are empty.
            core::mem::forget(panel);
            Err(violation)
        }
    }
}

impl<P: Panel> Configured for Retimed<P> {
    const FIXED: Option<&'static Config> = P::FIXED;

    #[inline(always)]
    fn __board(&self) -> &Board {
        self.panel.__board()
    }

    #[inline(always)]
    fn timing(&self) -> &Timing {
        &self.timing
    }
}
