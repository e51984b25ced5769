# Nine-bit commands, with one command that means something else on each page.
format: 1
name: COMMANDS
glass: { pixels: 8 x 4, active_area: 8 x 4 mm }
serial:
  word: 9-bit-commands
  pages:
    user: { 0xFF: [0x77, 0x00] }
    maker: { 0xFF: [0x77, 0x10] }
registers:
  ORDER: { address: 0x36, page: user, fields: { FLIP: { bits: 7, values: { off: 0, on: 1 } } } }
  LINES: { address: 0x36, page: maker, bytes: 2, fields: { COUNT: { bits: 11..0 } } }
effects:
  scan_up: { FLIP: on }
video: { bus: parallel, hsync_active: low, vsync_active: low, clock: 2 MHz, h_sync: 3 clk, h_back: 5 clk, h_front: 7 clk, v_sync: 2 lines, v_back: 3 lines, v_front: 5 lines }
sequences:
  power_on:
    - read: { address: 0x04, bytes: 3, expect: 0x880234 }
    - write: [ORDER]
