extends: plain.yaml
video:
  line_clocks: 500 clk
  h_start: 43 clk
