//! Video that never pauses: PIO clocks the words out, two chained DMA channels feed it from two line buffers,
//! and an interrupt encodes the next line into the buffer that has just been sent.

use crate::board::Viewfinder;
use crate::scene::{COLORS, Canvas};
use core::cell::RefCell;
use core::mem;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use cortex_m::singleton;
use critical_section::Mutex;
use panel_core::driver::Video;
use panel_core::source::Palette;
use panel_core::{Encoder, Layout, Line, LineBuffer, Signal};
use rp2040_hal::dma::double_buffer::{Config, ReadNext, Transfer};
use rp2040_hal::dma::{CH0, CH1, Channel, Channels, HalfWord, ReadTarget, SingleChannel as _};
use rp2040_hal::pac::{self, Interrupt, NVIC, interrupt};
use rp2040_hal::pio::{
    Buffers, PIO0SM0, PIOBuilder, PIOExt as _, PinDir, Running, ShiftDirection, StateMachine, Stopped, Tx,
};

/// Bit n of a word goes to GPIO n.
const ENCODER: Encoder<Viewfinder, u16> =
    Viewfinder::scan_out(Layout::new().data(0).signal(Signal::Hsync, 8).signal(Signal::Vsync, 9));
const BUS_PINS: u8 = 10;
const CLOCK_PIN: u8 = 10;

/// The interrupt works two lines ahead, so it encodes this one when the first line of VSYNC has been sent.
const JUST_AFTER_VSYNC: u32 = 2;

static STREAM: Mutex<RefCell<Option<Stream>>> = Mutex::new(RefCell::new(None));
static FRAMES: AtomicU32 = AtomicU32::new(0);

/// The video, as the driver and the main loop see it.
pub struct ScanOut(Option<Machine>);

enum Machine {
    Stopped(StateMachine<PIO0SM0, Stopped>),
    Running(StateMachine<PIO0SM0, Running>),
}

impl ScanOut {
    /// Gets ready to send `canvas`. Nothing moves until the driver starts the video.
    pub fn new(
        pio: pac::PIO0,
        mut dma: Channels,
        resets: &mut pac::RESETS,
        canvas: &'static mut Canvas,
    ) -> Self {
        // 7 + 6 system clocks make one DCLK. The data changes as it falls, and the panel takes it as it rises.
        let program = pio::pio_asm!(".side_set 1", "out pins, 10 side 0 [6]", "nop side 1 [5]").program;
        let (mut pio, machine, ..) = pio.split(resets);
        let (mut machine, _, fifo) = PIOBuilder::from_installed_program(pio.install(&program).unwrap())
            .out_pins(0, BUS_PINS)
            .side_set_pin_base(CLOCK_PIN)
            .out_shift_direction(ShiftDirection::Right)
            .autopull(true)
            .pull_threshold(BUS_PINS)
            .buffers(Buffers::OnlyTx)
            .build(machine);
        machine.set_pindirs((0..=CLOCK_PIN).map(|pin| (pin, PinDir::Output)));

        let palette = singleton!(: Palette<u16> = const { ENCODER.palette(&COLORS) }).unwrap();
        let mut painter = Painter { line: Line::FIRST, canvas, palette };
        let lines = singleton!(: [Words; 2] = [const { Words::new() }; 2]).unwrap();
        let [first, second] = lines.each_mut().map(|words| painter.paint(DmaLine(words)));

        dma.ch0.enable_irq0();
        dma.ch1.enable_irq0();
        let transfer =
            Config::new((dma.ch0, dma.ch1), first, fifo.transfer_size(HalfWord)).start().read_next(second);
        let stream = Stream { transfer: Some(transfer), painter };
        critical_section::with(|section| STREAM.replace(section, Some(stream)));
        // SAFETY: no critical section here relies on this interrupt being masked.
        unsafe { NVIC::unmask(Interrupt::DMA_IRQ_0) };
        Self(Some(Machine::Stopped(machine)))
    }

    /// Shows `canvas` from the next frame on, and gives back the one that it replaces. The video must be running.
    pub fn show(&mut self, mut canvas: &'static mut Canvas) -> &'static mut Canvas {
        // Blank lines follow VSYNC, so the picture cannot tear.
        self.wait_for_vsync();
        with_stream(|stream| mem::swap(&mut stream.painter.canvas, &mut canvas));
        canvas
    }
}

/// Stopping the state machine stops everything: its FIFO fills, and DMA waits.
impl Video for ScanOut {
    fn start(&mut self) {
        self.0 = match self.0.take() {
            Some(Machine::Stopped(machine)) => Some(Machine::Running(machine.start())),
            running => running,
        };
    }

    fn stop(&mut self) {
        self.0 = match self.0.take() {
            Some(Machine::Running(machine)) => Some(Machine::Stopped(machine.stop())),
            stopped => stopped,
        };
    }

    fn wait_for_vsync(&mut self) {
        let frame = FRAMES.load(Relaxed);
        while FRAMES.load(Relaxed) == frame {
            cortex_m::asm::wfi();
        }
    }
}

/// A line has been sent, and the other channel has taken over. This has until that one ends: 63.5 us.
#[interrupt]
fn DMA_IRQ_0() {
    with_stream(|stream| {
        stream.transfer = stream.transfer.take().map(|mut transfer| {
            // This also clears the flag.
            if !transfer.check_irq0() {
                return transfer;
            }
            let (sent, transfer) = transfer.wait();
            transfer.read_next(stream.painter.paint(sent))
        });
    });
}

fn with_stream(work: impl FnOnce(&mut Stream)) {
    critical_section::with(|section| STREAM.borrow_ref_mut(section).as_mut().map(work));
}

/// What the interrupt works on.
struct Stream {
    transfer: Option<LineTransfer>,
    painter: Painter,
}

type LineTransfer = Transfer<Channel<CH0>, Channel<CH1>, DmaLine, Tx<PIO0SM0, HalfWord>, ReadNext<DmaLine>>;

/// Encodes one line after another.
struct Painter {
    line: Line,
    canvas: &'static mut Canvas,
    palette: &'static Palette<u16>,
}

impl Painter {
    fn paint(&mut self, buffer: DmaLine) -> DmaLine {
        // The sizes are constants and the palette is this encoder's, so this fails on the first line or never.
        ENCODER.refill(self.line, self.canvas.with_palette(self.palette), buffer.0).unwrap();
        if self.line.number() == JUST_AFTER_VSYNC {
            FRAMES.store(FRAMES.load(Relaxed).wrapping_add(1), Relaxed);
        }
        self.line = ENCODER.after(self.line);
        buffer
    }
}

type Words = LineBuffer<u16, { Viewfinder::LINE_CLOCKS }>;

/// A line buffer that DMA can own.
struct DmaLine(&'static mut Words);

// SAFETY: the words are in a static, and nothing else can reach them while a transfer holds this reference.
unsafe impl ReadTarget for DmaLine {
    type ReceivedWord = u16;

    fn rx_treq() -> Option<u8> {
        None
    }

    fn rx_address_count(&self) -> (u32, u32) {
        let words = self.0.words();
        (words.as_ptr() as u32, words.len() as u32)
    }

    fn rx_increment(&self) -> bool {
        true
    }
}
