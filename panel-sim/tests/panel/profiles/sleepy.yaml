# Sleep and display-off, as the MIPI display command set has them.
extends: commands.yaml
serial:
  switches:
    standby: { enter: 0x10, leave: 0x11, page: user }
    blank: { enter: 0x28, leave: 0x29 }
controls:
  RESET: { running: 1 }
effects:
  reset: { RESET: 0 }
sequences:
  power_on:
    - write: [RESET]
    - write: { 0x11: [], 0x29: [] }
