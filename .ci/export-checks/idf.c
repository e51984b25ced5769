/* Initializes a struct with the members of ESP-IDF's, and holds it to the plain C export. */
#include "idf.h"
#include "panel.h"

#define JOIN(a, b) a##b
#define NAMED(panel, name) JOIN(panel, name)
#define OWN(name) NAMED(PANEL, name)

struct timing {
    unsigned pclk_hz, h_res, v_res;
    unsigned hsync_pulse_width, hsync_back_porch, hsync_front_porch;
    unsigned vsync_pulse_width, vsync_back_porch, vsync_front_porch;
    struct {
        unsigned hsync_idle_low : 1, vsync_idle_low : 1, de_idle_high : 1, pclk_active_neg : 1, pclk_idle_high : 1;
    } flags;
};

int main(void) {
    const struct timing t = OWN(_RGB_TIMING);
    const unsigned data = t.h_res * OWN(_BITS_PER_PIXEL) / OWN(_DATA_WIDTH);
    return t.hsync_pulse_width + t.hsync_back_porch + data + t.hsync_front_porch != OWN(_H_TOTAL)
        || t.vsync_pulse_width + t.vsync_back_porch + t.v_res + t.vsync_front_porch != OWN(_V_TOTAL);
}
