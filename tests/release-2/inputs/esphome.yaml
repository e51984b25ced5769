substitutions:
  porch: "39"
wifi:
  password: !secret wifi
display:
  - platform: mipi_rgb
    model: custom
    dimensions: 480x272
    pclk_frequency: 9.5MHz
    hsync_front_porch: 8
    hsync_pulse_width: 4
    hsync_back_porch: ${porch}
    vsync_front_porch: 6
    vsync_pulse_width: 3
    vsync_back_porch: 11
    reset_pin: GPIO5
    pixel_mode: 18bit
    invert_colors: true
    init_sequence:
      - delay 0.2s
      - [0xFF, 0x77, 0x01, 0x00, 0x00, 0x10]
      - [0xC0, 33, 0]
      - 0x13
    lambda: |-
      it.print(0, 0, id(font), "Hello");
