format: 1
name: ESP32-S3
about: The LCD_CAM peripheral in RGB mode
driver: from the register headers and the RGB driver of ESP-IDF 5.5.1 and 6.0, not from the reference manual

buses: [parallel, serial-rgb, dots, ycbcr]
wirings: [rgb565, bgr565]
gpio: [0..21, 26..48]

limits:
  clock:       { max: 40 MHz, derived: 160 MHz over the least dividers that the drivers use }
  h_active:    { max: 4096, register: LCD_HA_WIDTH }
  h_sync:      { max: 128, register: LCD_HSYNC_WIDTH }
  h_start:     { max: 2048, register: LCD_HB_FRONT }
  line_clocks: { max: 4096, register: LCD_HT_WIDTH }
  v_active:    { max: 1024, register: LCD_VA_HEIGHT }
  v_sync:      { max: 128, register: LCD_VSYNC_WIDTH }
  v_start:     { max: 255, register: LCD_VB_FRONT, driver: "the field reaches 256, but esp-hal 1.2 writes that as 1" }
  frame_lines: { max: 1024, register: LCD_VT_HEIGHT }

clock:
  source: 160 MHz
  dividers: { LCD_CLKM_DIV_NUM: 2..255, LCD_CLKCNT_N: 2 }
  fraction: 63

psram:
  above: { value: 320000, assumed: about what a program can spare of the 512 KiB inside }
  clock: { value: 22 MHz, driver: "Espressif's ESP-FAQ, for octal PSRAM at 80 MHz; it gives 11 MHz for quad" }

polarity:
  hsync: { bit: LCD_HSYNC_IDLE_POL, set_for: low }
  vsync: { bit: LCD_VSYNC_IDLE_POL, set_for: low }
  de:    { bit: LCD_DE_IDLE_POL, set_for: low }
  clock: { bit: LCD_CK_OUT_EDGE, set_for: falling }

exports:
  esp-idf: {}
  esp-hal: {}
  esphome: { psram: octal }
  arduino-gfx: {}
  circuitpython: {}
