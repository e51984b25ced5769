# The five registers of a024cn02.ddsl, and the least that a profile needs beside them.
format: 1
name: FIVE
glass: { dots: 480 x 234, active_area: 48 x 35.685 mm }
video: { bus: dots, de_active: high, clock: 9.7 MHz, line_clocks: 616 clk, frame_lines: 262 lines }
serial: { word: AAA0 DDDD DDDD DDDD }
registers:
  R0:
    about: Reset and power
    address: 0
    reset: 0x0D
    fields:
      GRB: { bits: 3, values: { reset: 0, normal: 1 } }
      STB: { bits: 2, values: { standby: 0, normal: 1 } }
      SHDB: { bits: 1, values: { off: 0, on: 1 } }
      SHCB: { bits: 0, values: { off: 0, on: 1 } }
  R2:
    about: Scan directions
    address: 2
    reset: 0x03
    fields:
      FPOL: { bits: 3 }
      VSET: { bits: 2 }
      U/D: { bits: 1, values: { up: 0, down: 1 } }
      SHL: { bits: 0, values: { left: 0, right: 1 } }
  R3:
    about: Input format
    address: 3
    reset: 0x01
    fields:
      PALM: { bits: 4, values: { lines-280: 0, lines-288: 1 } }
      PAL: { bits: 3, values: { ntsc: 0, pal: 1 } }
      SEL: { bits: 2..0, values: { a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, h: 7 } }
  R6:
    about: VCOM swing
    address: 6
    reset: 0x06
    fields:
      VSCL: { bits: 2..0, values: { 6.2 V: 0, 6.4 V: 1, 5.0 V: 2, 5.2 V: 3, 5.4 V: 4, 5.6 V: 5, 5.8 V: 6, 6.0 V: 7 } }
  R7:
    about: Filtering
    address: 7
    reset: 0x03
    fields:
      AVGY: { bits: 1, values: { first: 0, mean: 1 } }
      DMDA: { bits: 0, values: { off: 0, on: 1 } }
