format: 1
name: WORDS
glass:
  pixels: 320 x 240
  active_area: 64 x 48 mm
  dot_pitch: 0.0667 x 0.2 mm
  colors: [RGB, GBR]
  row_shift: [0 dots, -0.5 dots]
pins:
  1: { name: VCC, io: power, about: Logic supply }
  2: { name: VGH, io: power }
  3: { name: U/D, io: input }
  4: { name: CSB, io: input }
  5: { name: SCL, io: input }
  6: { name: SDA, io: input }
  7: { name: HS, io: input }
  8: { name: D0, io: input }
  9: { name: D1, io: input }
  10: { name: D2, io: input }
  11: { name: D3, io: input }
ratings:
  VCC: { min: -0.5 V, max: 5 V }
  Vin: { max: 4 V, of: [VIH] }
electrical:
  VCC: { min: 3 V, typ: 3.3 V, max: 3.6 V }
  VGL: [-13 V, -12 V, -11 V]
  VIH: { min: 0.7 VCC, max: VCC }
  VFB: 0.6 V
  IL: { typ: 20 mA, max: 30 mA }
backlight: { feedback: VFB, current: IL }
timing:
  Fclk: 20 MHz
  Th: { min: 60 us, typ: 63.5 us, max: 67 us }
  Ths: [90 clk, 102 clk, 120 clk]
  Tsck: { min: 320 ns }
serial:
  word: AAAW DDDD DDDD
  pins: { select: CSB, clock: SCL, data: SDA }
  period: Tsck
registers:
  R0:
    address: 0
    reset: 0x05
    fields:
      STB: { bits: 2, values: { standby: 0, normal: 1 } }
      SEL: { bits: 1..0, values: { dots: 0b01, rgb: 0b10 } }
  R1:
    address: 1
    fields:
      POS: { bits: 4..0, min: -12, max: 7, signed: true }
      HI: { bits: 7..6 }
  R2: { address: 2, fields: { LO: { bits: 7..0 } } }
joined:
  GAIN: { parts: [HI, LO] }
controls:
  VCC: { supply: true }
  VGH: { supply: true, after: [VCC] }
  U/D: { values: { down: 0, up: 1 }, initial: down }
effects:
  standby: { STB: standby }
video:
  bits: 4
  pins: { data: D0..D3, hsync: HS }
  hsync_active: low
  vsync_active: { value: low, assumed: as on others }
  clock: Fclk
  line_period: Th
  line_clocks: 1270 clk
  h_start: Ths
standards:
  ntsc: &ntsc
    frame_lines: 262 lines
    v_start: 13 lines
    links: { v_start: 13 + POS }
  pal:
    <<: *ntsc
    frame_lines: 312 lines
    v_active: 288 lines
    dropped_lines: { every: 6, at: [5] }
modes:
  dots: { bus: dots, set: { SEL: dots } }
  rgb:
    bus: serial-rgb
    order: R G B
    set: { SEL: rgb }
    only: [ntsc]
sequences:
  power_on:
    - write: [VCC, VGH]
    - wait: 10 ms
    - write: [R0, R1, R2]
    - write: { 6: [1, 2] }
    - read: { address: 7, expect: 0x10, mask: 0xF0 }
  standby:
    - set: { STB: standby }
  wake:
    - set: { STB: normal }
