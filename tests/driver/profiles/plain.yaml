# An invented panel with neither a serial port nor controls. The others here add a port to it.
format: 1
name: PLAIN
glass: { pixels: 64 x 48, active_area: 12.8 x 9.6 mm }
video:
  bus: parallel
  bits: 24
  hsync_active: low
  vsync_active: low
  de_active: high
  sample_edge: rising
  clock: 1 MHz
  h_sync: 4 clk
  h_back: 16 clk
  h_front: 16 clk
  v_sync: 2 lines
  v_back: 25 lines
  v_front: 25 lines
