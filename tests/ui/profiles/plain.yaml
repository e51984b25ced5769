format: 1
name: PLAIN
glass: { pixels: 480 x 272, active_area: 95.04 x 53.856 mm }
video:
  bus: parallel
  de_active: high
  clock: [5 MHz, 9 MHz, 12 MHz]
  h_blank: 45 clk
  v_blank: 16 lines
