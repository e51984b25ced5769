# The keys that the other profiles here leave out.
format: 1
extends: gpm940b0.yaml
name: REVISION
serial:
  word: RAAA AAAA DDDD DDDD
  pages:
    main: { 0x7F: 0 }
    gamma: { 0x7F: 1 }
registers:
  POWER: { page: main, address: 0x01, running: 0x01, fields: { STB: { bits: 0, values: { standby: 0, normal: 1 } } } }
  PORCH: { page: main, address: 0x02, reset: 21, fields: { VBP: { bits: 4..0, min: 1 } } }
  TOPS: { page: gamma, address: 0x01, fields: { V1_HIGH: { bits: 1..0 } } }
  LOW1: { page: gamma, address: 0x02, fields: { V1_LOW: { bits: 7..0 } } }
joined:
  V1: { parts: [V1_HIGH, V1_LOW] }
controls:
  RESET: { values: { reset: 0, normal: 1 }, running: normal }
effects:
  reset: { RESET: reset }
  standby: { STB: standby }
video:
  links: { v_back: VBP }
sequences:
  power_on:
    - write: [RESET]
    - read: { address: 0x00, expect: 0x90, mask: 0xF0 }
    - { write: { 0x10: 0x00 }, times: 2 }
    - write: [TOPS, LOW1, PORCH, POWER]
