# The keys that the other profiles here leave out, on a port of commands.
format: 1
extends: vgg804821.yaml
name: COMMANDS
pins: { 1..8: { name: R7..R0, io: input }, 9-10: { name: GND, io: power } }
timing: { thd: 800 clk }
video: { h_active: thd }
serial:
  word: 9-bit-commands
  frequency: { max: 10 MHz }
  pages:
    user: [{ 0xFF: 0x30 }, { 0xFF: 0x00 }]
    maker: [{ 0xFF: 0x30 }, { 0xFF: 0x01 }]
  switches:
    standby: { enter: 0x10, leave: 0x11, page: user }
registers:
  RGB: { page: maker, address: 0x23, running: 0x07, fields: { CLK: { bits: 3 }, DE: { bits: 2 }, SYNCS: { bits: 1..0 } } }
effects:
  hsync_active_high: [{ SYNCS: 1 }, { SYNCS: 3 }]
  vsync_active_high: [{ SYNCS: 2 }, { SYNCS: 3 }]
  de_active_high: { DE: 1 }
  sample_falling: { CLK: 1 }
sequences:
  power_on: [write: [RGB, { 0x05: 1 }, { 0x05: 2 }], page: user, write: { 0x11: [] }, wait: 2 VSYNC]
