# 9-bit commands with pages, an identity to check, a supply and a reset pin.
format: 1
extends: plain.yaml
name: COMMANDS
serial:
  word: 9-bit-commands
  pages:
    user: { 0xFF: [0x77, 0x00] }
    gamma: { 0xFF: [0x77, 0x10] }
  period: { min: 100 ns }
  select_setup: { min: 2 us }
  select_hold: { min: 3 us }
  select_idle: { min: 4 us }
registers:
  FORMAT: { address: 0x3A, page: user, reset: 0x70, running: 0x60, fields: { DEPTH: { bits: 6..4 } } }
  CURVE: { address: 0xB0, page: gamma, bytes: 3, reset: 0x010203, fields: { TOP: { bits: 23..16 }, LOW: { bits: 7..0 } } }
controls:
  VDD: { supply: true }
  RESX: { values: { reset: 0, run: 1 }, initial: reset, running: run }
effects:
  reset: { RESX: reset }
sequences:
  power_on:
    - set: { VDD: on }
    - wait: 1 ms
    - set: { RESX: run }
    - read: { address: 0x04, bytes: 3, expect: 0x880200, mask: 0xFFFF00 }
    - write: { 0x11: [] }
    - set: { TOP: 0xA5 }
    - write: { 0xC1: [0x0D, 0x02] }
    - write: [FORMAT]
    - video: on
    - write: { 0x29: [] }
  standby:
    - write: { 0x10: [] }
    - wait: 2 frames
  wake:
    - write: { 0x11: [] }
  power_off:
    - write: { 0x28: [] }
    - video: off
    - set: { RESX: reset }
    - set: { VDD: off }
