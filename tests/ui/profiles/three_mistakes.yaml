extends: plain.yaml
timing:
  Th: { min: 60 us, typ: 63.56, max: 67 us }
serial: { word: AAA0 DDDD DDDD DDDD }
registers:
  R6:
    adress: 0b110
    fields:
      VSCL: { bits: 2..0, values: { 5.0 V: 0, 5.4 V: 4 } }
      GAIN: { bits: 3..2 }
