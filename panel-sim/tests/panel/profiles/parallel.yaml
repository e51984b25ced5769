# A small made-up panel, whose numbers all differ.
format: 1
name: PARALLEL
glass: { pixels: 8 x 4, active_area: 8 x 4 mm }
serial:
  word: AAAA AAW0 DDDD DDDD
  spi_mode: 3
registers:
  ID: { address: 0x01, reset: 0x5A }
  LOW: { address: 0x02, fields: { GAIN_LOW: { bits: 7..0 } } }
  HIGH: { address: 0x03, fields: { GAIN_HIGH: { bits: 5..4 } } }
joined:
  GAIN: { parts: [GAIN_HIGH, GAIN_LOW] }
video:
  bus: parallel
  hsync_active: low
  vsync_active: low
  de_active: high
  clock: [1 MHz, 2 MHz, 3 MHz]
  h_sync: [2 clk, 3 clk, 4 clk]
  h_back: [4 clk, 5 clk, 6 clk]
  h_front: [6 clk, 7 clk, 8 clk]
  v_sync: [1 line, 2 lines, 3 lines]
  v_back: [2 lines, 3 lines, 4 lines]
  v_front: [4 lines, 5 lines, 6 lines]
modes:
  both: { bits: 24 }
  sync-only: { bits: 18, de_active: unused }
  de-only: { bits: 16, hsync_active: unused, vsync_active: unused }
