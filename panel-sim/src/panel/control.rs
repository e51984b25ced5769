//! Serial words and control pins on their way through the stages, and when they take effect.

use super::VirtualPanel;
use super::timeline::STOPPED;
use crate::finding::{Fault, Observer};
use crate::levels::{Change, SpiDevice, Unprobed};
use crate::measure::{Deserializer, Word};
use crate::model::{RegisterBank, Settings, State, UnknownPin, is_same};
use panel_core::descriptor::Step;

/// Takes serial bits at one instant, by way of words, to the registers.
struct SerialPath<'a> {
    words: &'a mut Deserializer,
    registers: &'a mut RegisterBank,
    observer: &'a mut dyn Observer,
    now: i64,
    has_word: bool,
}

impl SerialPath<'_> {
    fn take(&mut self, word: Word) {
        self.has_word = true;
        self.registers.take_word(word, self.now, self.observer);
    }
}

impl SpiDevice for SerialPath<'_> {
    fn observer(&mut self) -> &mut dyn Observer {
        self.observer
    }

    fn shift(&mut self, bit: bool) -> Option<bool> {
        self.registers.answer().or_else(|| {
            let Some(word) = self.words.shift(bit) else { return self.registers.reply(self.words.so_far()) };
            self.take(word);
            None
        })
    }

    fn release(&mut self) {
        if let Some(word) = self.words.release() {
            self.take(word);
        }
        self.registers.release();
    }
}

impl VirtualPanel {
    /// Takes one frame on the serial port: the low `length` bits of `bits`, the highest first, with chip select
    /// low for just those. Gives the bits that the panel drove in a read, at their places in the frame.
    ///
    /// It takes no time, so no window is checked; [`set_pin`](Self::set_pin) and captures do that.
    pub fn send(&mut self, bits: u64, length: u8) -> u64 {
        let bits = (0..length.into()).rev().map(|bit| bits.unbounded_shr(bit) & 1 != 0);
        self.send_bits(bits).into_iter().fold(0, |reply, bit| reply << 1 | u64::from(bit))
    }

    /// As [`send`](Self::send), for a frame of any length.
    pub fn send_bits(&mut self, bits: impl IntoIterator<Item = bool>) -> Vec<bool> {
        let now = self.timeline.now();
        let observer = self.judge.lasting(now);
        if self.spi.is_none() {
            observer.fault(Fault::NoSerialPort);
            return bits.into_iter().map(|_| false).collect();
        }
        let mut path = SerialPath {
            words: &mut self.words,
            registers: &mut self.registers,
            observer,
            now,
            has_word: false,
        };
        let reply = bits.into_iter().map(|bit| path.shift(bit).unwrap_or(false)).collect();
        path.release();
        let has_word = path.has_word;
        self.after_serial(has_word);
        reply
    }

    /// Drives a control pin, a supply or one of the serial port's pins, by the datasheet's name, in any case.
    ///
    /// The serial port's windows are checked against the time that [`wait`](Self::wait) lets pass.
    ///
    /// # Errors
    /// If the panel has no such pin.
    pub fn set_pin(&mut self, name: &str, high: bool) -> Result<(), UnknownPin> {
        let (index, _) = self.connector.find_slow(name)?;
        match index.checked_sub(self.board().profile.controls.len()) {
            None => self.set_controls([(index, high)], true),
            Some(pin) => {
                let change = self.probes.drive(self.connector.serial()[pin], high);
                self.serial_pins(&change);
            }
        }
        Ok(())
    }

    /// The name of a pin that [`set_pin`](Self::set_pin) takes, as the profile spells it.
    pub(crate) fn pin_name(&self, name: &str) -> Result<&'static str, UnknownPin> {
        Ok(self.connector.find_slow(name)?.1)
    }

    /// The level that the panel drives on the serial data pin, from a sampling edge of a read until the next.
    #[must_use]
    pub fn serial_output(&self) -> Option<bool> {
        self.spi.as_ref()?.reply()
    }

    /// Puts the panel in its configuration's mode and standard, as if the words for just those had been sent.
    #[doc(hidden)]
    pub fn assume_mode(&mut self) {
        self.registers.assume_mode(&self.descriptor.board);
        self.apply_writes();
    }

    pub(super) fn serial_pins(&mut self, change: &Change) {
        let (Some(spi), now) = (&mut self.spi, self.timeline.now()) else { return };
        let observer = self.judge.lasting(now);
        let mut path = SerialPath {
            words: &mut self.words,
            registers: &mut self.registers,
            observer,
            now,
            has_word: false,
        };
        spi.change(change, now, &mut path);
        let has_word = path.has_word;
        self.after_serial(has_word);
    }

    fn after_serial(&mut self, has_word: bool) {
        if has_word && self.connector.shares_pins() && self.is_video_running() {
            self.timeline.note_shared_use();
        }
        self.apply_writes_unless_due();
    }

    /// Controls act at once. Those of one instant come together, so that their order is not judged.
    pub(super) fn set_controls(&mut self, levels: impl IntoIterator<Item = (usize, bool)>, is_edge: bool) {
        let levels: Vec<(usize, bool)> = levels.into_iter().collect();
        let dc = self.board().profile.serial.and_then(|serial| serial.port.dc()).map(usize::from);
        for &(control, high) in levels
            .iter()
            .filter(|&&(control, high)| self.registers.active().level(control) != high && Some(control) != dc)
        {
            self.timeline.note_step(self.timeline.now(), Step::Control { control: control as u8, high });
        }
        self.registers.set_controls(levels, is_edge.then(|| self.timeline.now()));
        let probed =
            self.connector.controls().enumerate().filter(|(_, pin)| pin & !self.probes.captured() == 0);
        self.registers
            .check_supplies(probed.map(|(control, _)| control), self.judge.lasting(self.timeline.now()));
        self.within_frame(Self::follow_registers);
    }

    #[inline]
    pub(super) fn apply_writes_unless_due(&mut self) {
        let history = self.timeline.history();
        // Nobody sees when a write to a dark panel acts, and the rest of a short capture is then read rightly.
        let is_unseen = history.is_captured && self.state() != State::Lit;
        let waits =
            !is_unseen && self.board().profile.serial.as_ref().is_some_and(|serial| serial.applies_at_vsync);
        let has_vsync =
            self.meter.tally().has_vsync && self.timeline.since_vsync().is_some_and(|time| time < STOPPED);
        if self.registers.is_pending()
            && !(waits && (history.is_free || has_vsync && self.is_video_running()))
        {
            self.within_frame(Self::apply_writes);
        }
    }

    /// Makes a change that is not at a VSYNC. If the mode changes with it, a capture keeps its place in the frame.
    fn within_frame(&mut self, change: fn(&mut Self)) {
        let (had_input, line) = (self.meter.has_input(), self.meter.line());
        change(self);
        if self.timeline.history().is_captured && had_input && !self.meter.has_input() {
            self.meter.resume_at(line);
        }
    }

    pub(super) fn apply_writes(&mut self) {
        self.registers.latch();
        self.follow_registers();
    }

    /// Tells every stage what the registers now make of the signals.
    fn follow_registers(&mut self) {
        let settings = Settings::new(self.registers.active(), &self.descriptor, self.frame_lines);
        let unprobed = match self.tcon.settings() {
            last if is_same(last.mode, settings.mode) => last.unprobed,
            _ => self.connector.unprobed(settings.mode, self.video_pins),
        };
        self.follow(settings, unprobed);
    }

    /// From now on, only these video pins are known.
    pub(super) fn set_video_pins(&mut self, pins: u128) {
        let settings = Settings::new(self.registers.active(), &self.descriptor, self.frame_lines);
        let unprobed = self.connector.unprobed(settings.mode, pins);
        self.video_pins = pins;
        self.follow(settings, unprobed);
    }

    fn follow(&mut self, settings: Settings, unprobed: Unprobed) {
        let timing = is_same(settings.mode, self.board().mode).then(|| self.host.timing());
        let settings = settings.within(unprobed, timing);
        if !settings.reads_like(self.tcon.settings()) {
            self.restart_video();
            let had_lines = self.meter.tally().lines > 0;
            let had_settled = self.timeline.change_mode(had_lines);
            if had_lines && !had_settled {
                self.tcon.clear();
            }
            self.judge.change_mode(&settings, self.timeline.now(), had_settled);
            self.meter.set_format(settings.format());
            self.bus = self.rewire(&settings);
        }
        self.timeline.note_state(settings.state);
        self.tcon.apply(settings);
    }
}
