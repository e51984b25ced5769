format: 1
extends: ../bases/st7701.yaml
name: Bar
glass:
  pixels: 48 x 64
  shape: rectangle
  hidden: { left: 8, right: 4, top: 0, bottom: 0 }
  inversion: off
  color_order: rgb
video:
  clock: 1 MHz
  h_sync: 4 clk
  h_back: 20 clk
  h_front: 20 clk
  v_sync: 2 lines
  v_back: 8 lines
  v_front: 8 lines
sequences:
  power_on:
    - set: { RESET: normal }
    - wait: 120 ms
    - page: bk0
    - write: { 0xC0: [0x07, 0x00] }
    - page: user
    - write: { 0x3A: 0x66, 0x11: [] }
    - wait: 120 ms
    - write: { 0x29: [] }
board:
  host: ../bases/esp32-s3.yaml
  wiring: rgb565
