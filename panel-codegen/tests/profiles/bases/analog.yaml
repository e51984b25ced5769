format: 1
name: ANALOG
glass: { dots: 480 x 234, active_area: 58 x 33 mm }
electrical:
  Vi: { min: 0.2 V, max: 4.8 V }
video:
  bus: analog
  hsync_active: low
  vsync_active: low
  center: 2.5 V
  voltage_limits: [Vi]
  curve: [[0.5 V, 100 %], [2 V, 0 %]]
  color_offsets: [0 V, 0 V, 0.1 V]
  polarity_delay: 40 clk
  line_period: 63.5 us
  line_clocks: 617 clk
  h_start: 100 clk
  frame_lines: 262 lines
  v_start: 19 lines
