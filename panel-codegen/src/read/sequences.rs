//! `sequences`.

use super::controls::Controls;
use super::fields::Fields;
use super::reader::{Reader, Section};
use super::registers::Registers;
use super::serial::{Framing, SerialPort};
use crate::diagnostic::Span;
use crate::model::{Action, Step};
use crate::quantity::Dimension;
use crate::state::ones;
use crate::yaml::{Entry, Node};
use crate::{keys, leak};
use panel_core::__private::{Place, Step as Fixed};

const MOST_STEPS: usize = 4096;
/// The longest wait, in microseconds.
const LONGEST_WAIT: i64 = 60_000_000;
const VERBS: [&str; 6] = ["write", "set", "wait", "video", "read", "page"];

pub(super) struct Context<'a> {
    pub port: &'a SerialPort,
    pub registers: &'a Registers,
    pub controls: &'a Controls,
    pub fields: &'a Fields,
}

/// Power-on, power-off, standby and wake.
pub(super) fn read(reader: &mut Reader, top: &Section, context: &Context) -> Option<[Vec<Step>; 4]> {
    let section = reader
        .or(top.get("sequences"), None, |reader, node| reader.section(node, keys::SEQUENCES).map(Some))?;
    let get = |key: &str| section.as_ref().and_then(|section| section.get(key));
    let sequence = |reader: &mut Reader, key: &str| {
        let span = get(key).or(top.get("registers")).unwrap_or(top.node).span;
        // Only power-on starts on a known page.
        let mut builder = Builder {
            context,
            steps: Vec::new(),
            span,
            selected: None,
            assumed: (key == "power_on").then_some(0),
        };
        match get(key) {
            Some(node) => builder.steps_of(reader, node)?,
            None => builder.by_default(key),
        }
        Some(builder.finish(key))
    };
    let [on, off, standby, wake] =
        ["power_on", "power_off", "standby", "wake"].map(|key| sequence(reader, key));
    let (standby, wake) = (standby?, wake?);
    if let Some(node) = get("standby").or(get("wake")).filter(|_| {
        standby.is_empty() != wake.is_empty() && !section.as_ref().is_some_and(|section| section.garbled)
    }) {
        return reader.fail(node.span, "`standby` and `wake` come as a pair", "add the other one");
    }
    Some([on?, off?, standby, wake])
}

struct Builder<'a> {
    context: &'a Context<'a>,
    steps: Vec<Step>,
    /// The step being read.
    span: Span,
    /// The page that this sequence has selected.
    selected: Option<u8>,
    /// The page that writes by address go to before that.
    assumed: Option<u8>,
}

impl Builder<'_> {
    fn push(&mut self, action: Action) {
        self.steps.push(Step { action, span: self.span });
    }

    fn select(&mut self, page: u8) {
        self.selected = Some(page);
        self.push(Action::Fixed(Fixed::Page(page)));
    }

    fn reach(&mut self, register: u16) {
        let page = self.context.registers.list[usize::from(register)].descriptor.page;
        page.filter(|page| self.selected != Some(*page)).into_iter().for_each(|page| self.select(page));
    }

    fn write(&mut self, register: u16) {
        self.reach(register);
        self.push(Action::Write(register));
    }

    fn by_default(&mut self, key: &str) {
        let Context { controls, registers, .. } = self.context;
        if key == "power_on" {
            let mut order: Vec<u8> = (0..controls.list.len() as u8).collect();
            order.sort_by_key(|&control| !controls.list[usize::from(control)].supply);
            order.into_iter().for_each(|control| self.push(Action::Drive(control)));
            self.push(Action::Fixed(Fixed::Video(true)));
            (0..registers.list.len() as u16).for_each(|register| self.write(register));
        } else if key == "power_off" {
            self.push(Action::Fixed(Fixed::Video(false)));
            let mut order: Vec<_> = (0..).zip(&controls.list).collect();
            order.sort_by_key(|(_, control)| !control.supply);
            for (index, control) in order.into_iter().rev() {
                self.push(Action::Fixed(Fixed::Control { control: index, high: control.initial }));
            }
        }
    }

    /// A sequence that does not say when video starts or stops does so last.
    fn finish(mut self, key: &str) -> Vec<Step> {
        let video =
            |step: &Step| if let Action::Fixed(Fixed::Video(on)) = step.action { Some(on) } else { None };
        let last = self.steps.iter().rev().find_map(video);
        match key {
            "power_on" if last != Some(true) => self.push(Action::Fixed(Fixed::Video(true))),
            "power_off" if last != Some(false) => self.push(Action::Fixed(Fixed::Video(false))),
            _ => {}
        }
        self.steps
    }

    fn steps_of(&mut self, reader: &mut Reader, node: &Node) -> Option<()> {
        let mut sound = true;
        for item in reader.list(node)? {
            sound &= self.step(reader, item).is_some();
            let words = || {
                (
                    format!("a sequence may have at most {MOST_STEPS} writes and other steps"),
                    "shorten it".to_owned(),
                )
            };
            reader.require(self.steps.len() <= MOST_STEPS, item.span, words)?;
        }
        sound.then_some(())
    }

    fn step(&mut self, reader: &mut Reader, node: &Node) -> Option<()> {
        let section = reader.section(node, keys::STEP)?;
        let verbs: Vec<(&str, &Node)> =
            VERBS.into_iter().filter_map(|verb| Some((verb, section.get(verb)?))).collect();
        let [(verb, value)] = verbs[..] else {
            let help =
                format!("give each step a line of its own, with one of {}", crate::suggest::one_of(VERBS));
            return if section.garbled {
                None
            } else {
                reader.fail(node.span, "a step does one thing", help)
            };
        };
        self.span = value.span;
        for _ in 0..reader.or(section.get("times"), 1, |reader, node| reader.integer::<u8>(node, 1..=255))? {
            self.action(reader, verb, value)?;
            if self.steps.len() > MOST_STEPS {
                break;
            }
        }
        Some(())
    }

    fn action(&mut self, reader: &mut Reader, verb: &str, node: &Node) -> Option<()> {
        let fixed = match (verb, node.entries()) {
            ("write", Some(entries)) => {
                return entries
                    .iter()
                    .map(|entry| self.write_values(reader, entry))
                    .fold(Some(()), Option::and);
            }
            ("write", None) => {
                return reader.each(node, |reader, item| self.write_running(reader, item)).map(drop);
            }
            ("set", _) => return self.set(reader, node),
            ("page", _) => {
                let name = reader.text(node)?;
                return reader
                    .lookup(&self.context.port.pages, "page", name, node.span)
                    .map(|(page, _)| self.select(*page));
            }
            ("video", _) => Fixed::Video(reader.word(node, keys::SWITCH)? == 1),
            ("wait", _) => wait(reader, node)?,
            _ => read_step(reader, node, self.context.port)?,
        };
        self.push(Action::Fixed(fixed));
        Some(())
    }

    fn set(&mut self, reader: &mut Reader, node: &Node) -> Option<()> {
        let before = self.steps.len();
        for setting in self.context.fields.settings(reader, node)? {
            if let Place::Bits([(register, _), ..]) =
                self.context.fields.list[usize::from(setting.field)].descriptor.place
            {
                self.reach(*register);
            }
            // Fields of one step share a write where they share a register.
            match self.steps[before..].last_mut() {
                Some(Step { action: Action::Set(settings), .. }) => settings.push(setting),
                _ => self.push(Action::Set(vec![setting])),
            }
        }
        Some(())
    }

    fn write_running(&mut self, reader: &mut Reader, node: &Node) -> Option<()> {
        let Context { registers, controls, .. } = self.context;
        let name = reader.text(node)?;
        match (registers.names.get(name), controls.names.get(name)) {
            (Some(register), _) => self.write(*register?),
            (_, Some(control)) => self.push(Action::Drive(*control?)),
            _ => {
                return reader.missing(
                    node.span,
                    "register or control",
                    name,
                    registers.names.names().chain(controls.names.names()),
                );
            }
        }
        Some(())
    }

    fn write_values(&mut self, reader: &mut Reader, entry: &Entry) -> Option<()> {
        let Context { port, registers, .. } = self.context;
        let framing = port.needed(reader, entry.key_span)?;
        if registers.names.get(&entry.key).is_some() || !entry.key.starts_with(|c: char| c.is_ascii_digit()) {
            let register = *reader.lookup(&registers.names, "register", &entry.key, entry.key_span)?;
            let bits = u32::from(registers.list[usize::from(register)].descriptor.bits);
            let value = reader.bits_at(&entry.value, bits, &format!("`{}`", entry.key))?;
            self.reach(register);
            self.push(Action::Fixed(Fixed::Write { register, mask: ones(bits), value }));
            return Some(());
        }
        let first = framing.address(reader, &entry.key, entry.key_span)?;
        if framing.has_commands() {
            return framing.data(reader, &entry.value).map(|data| self.send(first, data, framing));
        }
        let values = reader.each(&entry.value, |reader, value| framing.data(reader, value))?;
        let fits = usize::from(first) + values.len() <= 1 << framing.address_bits;
        let words = || {
            (
                "these values run past the last address".to_owned(),
                "a list fills consecutive addresses; check its length".to_owned(),
            )
        };
        reader.require(fits, entry.key_span, words)?;
        values
            .into_iter()
            .zip(first..=u16::MAX)
            .for_each(|(data, address)| self.send(address, data, framing));
        Some(())
    }

    /// A write by address that selects a page or hits a named register counts as that, so that the shadow stays true.
    fn send(&mut self, address: u16, data: Vec<u8>, framing: Framing) {
        let Context { port, registers, .. } = self.context;
        if let Some((page, _)) =
            port.pages.sound().find(|(_, page)| page.address == address && page.data == data)
        {
            return self.select(*page);
        }
        if port.pages.sound().any(|(_, page)| page.address == address) {
            (self.selected, self.assumed) = (None, None);
        }
        let named = registers
            .at(address, self.selected.or(self.assumed))
            .map(|index| (index, u32::from(registers.list[usize::from(index)].descriptor.bits)));
        let step = match named.filter(|(_, bits)| !framing.has_commands() || *bits as usize == 8 * data.len())
        {
            Some((register, bits)) => Fixed::Write {
                register,
                mask: ones(bits),
                value: data.iter().fold(0, |value, byte| value << 8 | u32::from(*byte)),
            },
            None => Fixed::Send { address, data: leak::slice(data) },
        };
        self.push(Action::Fixed(step));
    }
}

fn wait(reader: &mut Reader, node: &Node) -> Option<Fixed> {
    let length = reader.quantity(node, &[Dimension::Time, Dimension::Frames])?;
    if length.dimension == Dimension::Frames {
        let frames = reader.whole(node, length.raw)?;
        return reader.within(node, frames, 1..=1000).map(Fixed::WaitFrames);
    }
    let micros = (length.raw + 999_999).div_euclid(1_000_000);
    let words =
        || (format!("`{}` is out of range", node.summary()), "a wait is above 0 and at most 60 s".to_owned());
    reader
        .require((1..=LONGEST_WAIT).contains(&micros), node.span, words)
        .map(|()| Fixed::Wait(micros as u32))
}

fn read_step(reader: &mut Reader, node: &Node, port: &SerialPort) -> Option<Fixed> {
    let (section, framing) = (reader.section(node, keys::READ)?, port.needed(reader, node.span)?);
    let words = || {
        (
            "this port cannot read".to_owned(),
            "mark the read/write bit in `serial.word` with `R` or `W`".to_owned(),
        )
    };
    reader.require(framing.can_read(), node.span, words)?;
    let address = section.get("address")?;
    let address = reader.text(address).and_then(|text| framing.address(reader, text, address.span));
    let bits = framing.width(reader, section.get("bytes"))?;
    let mut value = |key: &str| {
        reader.or(section.get(key), None, |reader, node| reader.bits_at(node, bits, "the reply").map(Some))
    };
    let (expect, mask) = (value("expect"), value("mask"));
    let (expect, mask) = match (expect?, mask?) {
        (Some(expect), mask) => (expect, mask.unwrap_or(ones(bits))),
        (None, mask) => (mask.map_or(0, |_| u32::MAX), 0),
    };
    let words = || {
        (
            "`expect` and `mask` do not agree".to_owned(),
            "give `expect`, with no bit set outside `mask`".to_owned(),
        )
    };
    reader.require(expect & !mask == 0, node.span, words)?;
    Some(Fixed::Read { address: address?, bits: bits as u8, mask, expect })
}
