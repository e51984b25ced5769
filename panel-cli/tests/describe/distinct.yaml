format: 1
name: Distinct
glass: { pixels: 480 x 272, active_area: 95 x 54 mm }
video:
  bus: parallel
  bits: 16
  hsync_active: low
  vsync_active: high
  de_active: high
  clock: 9 MHz
  h_sync: 4 clk
  h_back: 39 clk
  h_front: 8 clk
  v_sync: 3 lines
  v_back: 11 lines
  v_front: 6 lines
