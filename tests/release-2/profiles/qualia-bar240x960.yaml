format: 1
extends: [hd371001c40, qualia]
name: Qualia ESP32-S3 with HD371001C40
maker: Adafruit
about: The Qualia ESP32-S3 RGB666 carrier with the 3.7-inch 240 x 960 bar panel
driver: the panel's own values are from bar240x960.py of Adafruit's CircuitPython Qualia library 2.2.4, not from a datasheet
