format: 1
name: COMMANDS
glass: { pixels: 480 x 480, active_area: 70 x 70 mm }
serial:
  word: 9-bit-commands
  pages:
    main: { 0xFF: [0] }
    gamma: { 0xFF: [1] }
registers:
  MODE: { address: 0x36, page: main, bytes: 2 }
video:
  bus: parallel
  de_active: high
  clock: 16 MHz
  h_blank: 40 clk
  v_blank: 20 lines
sequences:
  power_on:
    - page: gamma
    - { write: { 0xB0: [1, 2, 3] }, times: 2 }
    - write: [MODE]
