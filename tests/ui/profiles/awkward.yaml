# Names that are keywords, prelude items, generated items or no identifiers at all.
extends: plain.yaml
pins:
  1: { name: U/D, io: input }
  2: { name: C1+, io: capacitor }
  3: { name: C1-, io: capacitor }
  4: { name: 3V3, io: power }
  5: { name: type, io: input }
  6: { name: Self, io: input }
  7: { name: GND, io: power }
  8: { name: GND, io: power }
electrical:
  3V3: 3.3 V
  None: 0 V
serial:
  word: [AAAA AAAA, DDDD DDDD DDDD DDDD DDDD DDDD DDDD DDDD]
registers:
  Self:
    address: 0
    fields:
      self: { bits: 0 }
      fn: { bits: 2..1, values: { Self: 0, None: 1, 3V3: 2, -1.5 V: 3 } }
      bits: { bits: 10..3 }
      word: { bits: 12..11 }
  Result:
    address: 1
    fields:
      Option: { bits: 0, values: { Ok: 0, Err: 1 } }
      default: { bits: 31..1, signed: true }
  3V3: { address: 2, fields: { u32: { bits: 31..0 } } }
  type: { address: 3 }
  fields: { address: 4, fields: { crate: { bits: 1..0 }, super: { bits: 3..2 } } }
joined:
  value: { parts: [word, super, crate] }
controls:
  U/D: { values: { down: 0, up: 1 } }
  3V3: { supply: true }
  type: {}
modes:
  crate: { timing: { Some: 1 us } }
  4:3: {}
