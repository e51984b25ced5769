# A plain RGB panel. Replace each value with the datasheet's, and run `panel check` on this file.
format: 1
name: STARTER
glass:
  pixels: 480 x 272
  active_area: 95.04 x 53.856 mm
video:
  bus: parallel          # or serial-rgb, dots, ycbcr, bt656, analog, shift-registers
  bits: 24               # or 16, 18
  hsync_active: low      # low, high or unused
  vsync_active: low
  de_active: high
  sample_edge: rising    # the clock edge on which the panel takes data
  # One value, or [min, typ, max] with - for a missing one.
  clock: [5 MHz, 9 MHz, 12 MHz]
  h_sync: [1 clk, 4 clk, -]
  h_back: 39 clk         # without the sync; use h_start if the datasheet counts it in
  h_front: [2 clk, 8 clk, -]
  v_sync: [1 line, 4 lines, -]
  v_back: 8 lines        # likewise, or v_start
  v_front: { value: 8 lines, assumed: "mark what is not from the datasheet: assumed, derived or driver" }
