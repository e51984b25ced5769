#include <Arduino_GFX_Library.h>
#define GFX_BL 38

static const uint8_t operations[] PROGMEM = {
    BEGIN_WRITE,
    WRITE_COMMAND_8, 0xFF,
    WRITE_BYTES, 5, 0x77, 0x01, 0x00, 0x00, 0x10,
    WRITE_C8_D16, 0xC0, 0x21, 0x00,
    WRITE_C8_BYTES, 0xC1, 1, 0x0B, WRITE_DATA_8, 0x02,
    WRITE_COMMAND_BYTES, 2, 0x20, 0x11,
    END_WRITE,
    DELAY, 120,
    BEGIN_WRITE, WRITE_COMMAND_8, 0x29, END_WRITE};

Arduino_DataBus *bus = new Arduino_SWSPI(GFX_NOT_DEFINED, 39, 48, 47, GFX_NOT_DEFINED);
Arduino_ESP32RGBPanel *rgbpanel = new Arduino_ESP32RGBPanel(
    18, 17, 16, 21, 11, 12, 13, 14, 0, 8, 20, 3, 46, 9, 10, 4, 5, 6, 7, 15,
    0 /* polarity */, 8, 4, 39,
    1, 6, 3, 11,
    1, 9500000);
Arduino_RGB_Display *gfx = new Arduino_RGB_Display(
    480, 272, rgbpanel, 0, true, bus, GFX_NOT_DEFINED, operations, sizeof(operations));

void setup() {
  gfx->begin();
  delay(500);
}
