//! What addresses and commands do: pages, writes that wait for VSYNC, answers, and the log of it all.

use super::Access;
use super::command_history::CommandHistory;
use super::register_file::{RegisterFile, is_in};
use crate::finding::{Fault, Observer};
use panel_core::Time;
use panel_core::descriptor::{Descriptor, Page, Place, Step};

/// The command that does nothing.
const NOP: u16 = 0;
const LONGEST_LOG: usize = 4096;
/// Each command keeps this many parameters, and all of them together this many more.
const OWN_PARAMETERS: usize = 256;
const SHARED_PARAMETERS: usize = 1 << 20;

/// A read that the profile's sequences make.
#[derive(Clone, Copy, Debug)]
struct KnownRead {
    address: u16,
    bits: u8,
    expect: u32,
}

#[derive(Clone, Debug)]
pub(super) struct AddressDecoder {
    /// What has been written. The panel acts on a copy, which may lag until VSYNC.
    pub(super) written: RegisterFile,
    /// Whether that copy is out of date.
    pub(super) pending: bool,
    pub(super) log: Vec<Access>,
    pub(super) left_out: u64,
    shared_parameters: usize,
    /// The time that accesses are stamped with.
    pub(super) now: i64,
    /// `None` after a selection that the profile does not list.
    page: Option<u8>,
    pub(super) history: CommandHistory,
    /// The first register that is the controller's.
    pub(super) first_inherited: usize,
    pages: &'static [Page],
    names: &'static [&'static str],
    reads: Vec<KnownRead>,
    /// The command whose parameters are coming.
    command: Option<Access>,
    /// Whether that command shares its frame with others. A lone 00 then only fills the frame up to whole bytes.
    pub(super) shares_frame: bool,
}

impl AddressDecoder {
    pub(super) fn new(Descriptor { board, controller, .. }: &Descriptor, written: RegisterFile) -> Self {
        let (serial, sequences) = (board.profile.serial.as_ref(), board.sequences);
        let steps = [sequences.power_on, sequences.power_off, sequences.standby, sequences.wake].concat();
        let reads = steps.into_iter().filter_map(|step| match step {
            Step::Read { address, bits, mask, expect } => {
                Some(KnownRead { address, bits, expect: expect & mask })
            }
            _ => None,
        });
        Self {
            history: CommandHistory::new(*controller, &written),
            first_inherited: controller.map_or(usize::MAX, |controller| controller.first_register.into()),
            shares_frame: false,
            written,
            pending: false,
            log: Vec::new(),
            left_out: 0,
            shared_parameters: 0,
            now: 0,
            page: Some(0),
            pages: serial.map_or(&[], |serial| serial.pages),
            names: serial.map_or(&[], |serial| serial.register_names),
            reads: reads.collect(),
            command: None,
        }
    }

    /// Takes the page that a sequence ends on.
    pub(super) fn follow_pages(&mut self, steps: &[Step]) {
        for step in steps {
            match *step {
                Step::Page(page) => self.page = Some(page),
                Step::WasReset => self.page = Some(0),
                _ => {}
            }
        }
    }

    /// To be called when a control has changed.
    pub(super) fn settle(&mut self) {
        self.written.settle();
        if self.written.is_in_reset() {
            self.page = Some(0);
        }
    }

    fn find(&self, address: u16) -> Option<usize> {
        self.written.profile.registers.iter().position(|register| {
            register.address == address && register.page.is_none_or(|page| Some(page) == self.page)
        })
    }

    /// What a read of an address gives: the register's value, else what the profile expects there.
    pub(super) fn answer(&self, address: u16) -> u32 {
        let reads = self.reads.iter().filter(|read| read.address == address);
        let expected = reads.fold(0, |bits, read| bits | read.expect);
        self.find(address).map_or(expected, |register| self.written.registers[register])
    }

    fn access(&self, address: u16, data: Vec<u8>) -> Access {
        let register = self.find(address).and_then(|register| self.names.get(register).copied());
        Access {
            time: Time::from_picos(self.now),
            is_read: false,
            address,
            data,
            register,
            fields: Vec::new(),
            data_left_out: 0,
            is_command: false,
        }
    }

    fn record(&mut self, access: Access) {
        if self.log.len() < LONGEST_LOG {
            self.log.push(access);
        } else {
            self.left_out += 1;
        }
    }

    pub(super) fn read(&mut self, address: u16, bits: u32) {
        let access = self.access(address, bytes(self.answer(address), bits));
        self.record(Access { is_read: true, ..access });
    }

    /// A whole write on a word port.
    pub(super) fn write(&mut self, address: u16, value: u32, bits: u32, observer: &mut dyn Observer) {
        let mut access = self.access(address, bytes(value, bits));
        if let Some(register) = self.find(address) {
            self.store(register, value, &mut access, observer);
        }
        self.select_page(address, |data| number(data) == value);
        self.record(access);
    }

    /// A command word. If the profile reads that command, gives the answer and its length.
    pub(super) fn command(&mut self, command: u8, observer: &mut dyn Observer) -> Option<(u32, u8)> {
        self.end_command(observer);
        let address = u16::from(command);
        let is_reset = self.history.command(address, self.page, &self.written, self.now);
        if let Some(&KnownRead { bits, .. }) = self.reads.iter().find(|read| read.address == address) {
            self.read(address, bits.into());
            return Some((self.answer(address), bits));
        }
        if is_reset {
            self.written.reset();
            self.page = Some(0);
        }
        if is_reset || self.written.switch(address, self.page) {
            self.settle();
            self.pending = true;
        }
        let access = Access { is_command: true, ..self.access(address, Vec::new()) };
        self.continue_command(access, observer);
        None
    }

    pub(super) fn parameter(&mut self, byte: u8, observer: &mut dyn Observer) {
        let Some(mut access) = self.command.take() else { return };
        if access.data.len() < OWN_PARAMETERS || self.shared_parameters < SHARED_PARAMETERS {
            self.shared_parameters += usize::from(access.data.len() >= OWN_PARAMETERS);
            access.data.push(byte);
        } else {
            access.data_left_out += 1;
        }
        self.continue_command(access, observer);
    }

    fn continue_command(&mut self, mut access: Access, observer: &mut dyn Observer) {
        if let Some(register) = self.find(access.address) {
            // A controller takes each parameter as it comes.
            let takes_part = register >= self.first_inherited && !access.data.is_empty();
            if let Some(rest) =
                self.length(register).checked_sub(access.data.len()).filter(|&rest| rest == 0 || takes_part)
            {
                let kept = self.written.registers[register] & !(u32::MAX << (8 * rest));
                access.fields.clear();
                self.store(register, number(&access.data) << (8 * rest) | kept, &mut access, observer);
            }
        }
        if self
            .pages
            .iter()
            .any(|page| page.address == access.address && page.data.len() == access.data.len())
        {
            self.select_page(access.address, |data| data == access.data);
        }
        self.command = Some(access);
    }

    /// Logs the command in progress.
    pub(super) fn close(&mut self) {
        let shares_frame = std::mem::take(&mut self.shares_frame);
        if let Some(access) = self
            .command
            .take()
            .filter(|access| !(shares_frame && access.address == NOP && access.data.is_empty()))
        {
            self.record(access);
        }
    }

    fn end_command(&mut self, observer: &mut dyn Observer) {
        if let Some(Access { address, ref data, register: Some(name), .. }) = self.command {
            let (given, wanted) = (
                data.len(),
                self.find(address)
                    .filter(|&at| at < self.first_inherited)
                    .map_or(0, |register| self.length(register)),
            );
            if given < wanted {
                observer.fault(Fault::MissingParameters { register: name, given, wanted });
            }
        }
        self.close();
    }

    /// A register's length in bytes.
    fn length(&self, register: usize) -> usize {
        usize::from(self.written.profile.registers[register].bits).div_ceil(8)
    }

    fn select_page(&mut self, address: u16, is_sent: impl Fn(&[u8]) -> bool) {
        if self.pages.iter().any(|page| page.address == address) {
            self.page = (0..)
                .zip(self.pages)
                .find(|(_, page)| page.address == address && is_sent(page.data))
                .map(|(index, _)| index);
        }
    }

    fn store(&mut self, register: usize, value: u32, access: &mut Access, observer: &mut dyn Observer) {
        let profile = self.written.profile;
        let value = value & !u32::MAX.unbounded_shl(profile.registers[register].bits.into());
        self.written.registers[register] = value;
        for field in profile.fields.iter().filter(|field| is_in(field, register)) {
            let stored = self.written.value(field);
            // A field in several registers may pass through any code on its way to a good one.
            // Vendors' tables use codes that no datasheet lists.
            if stored.value.is_none()
                && matches!(field.place, Place::Bits([_]))
                && register < self.first_inherited
            {
                observer.fault(Fault::UndefinedCode { field: field.name, code: stored.code });
            }
            access.fields.push(stored);
        }
        self.settle();
        if self.written.registers[register] != value {
            observer.fault(Fault::LostWrite { register: access.register.unwrap_or("register") });
        }
        self.pending = true;
    }
}

fn bytes(value: u32, bits: u32) -> Vec<u8> {
    value.to_be_bytes()[4 - bits.min(32).div_ceil(8) as usize..].to_vec()
}

fn number(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u32::from(byte))
}
