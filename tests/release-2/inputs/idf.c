static const int WIDTH = 480;
#if BOARD_REVISION == 2
#define BOUNCE 10
#else
#define BOUNCE 20
#endif

static const st7701_lcd_init_cmd_t commands[] = {
    {0xFF, (uint8_t[]){0x77, 0x01, 0x00, 0x00, 0x10}, 5, 0},
    {0xC0, (uint8_t[]){0x21, 0x00, 0x99}, 2, 0},
    {0x11, (uint8_t[]){0x00}, 0, 120},
    {0x29, NULL, 0, 20},
};

void start(void) {
    esp_lcd_rgb_panel_config_t config = {
        .timings = {
            .pclk_hz = 9.5 * 1000 * 1000,
            .h_res = WIDTH, .v_res = 272,
            .hsync_pulse_width = 4, .hsync_back_porch = 39, .hsync_front_porch = 8,
            .vsync_pulse_width = 3, .vsync_back_porch = 1, .vsync_front_porch = 6,
            .flags{ .hsync_idle_low = true },
        },
        .data_width = 16,
        .bounce_buffer_size_px = BOUNCE * WIDTH,
#ifdef CONFIG_TWO_BUFFERS
        .num_fbs = 2,
#endif
    };
    config.timings.vsync_back_porch = 11;
    config.timings.flags.pclk_active_neg = 1;
    if (is_late_model) config.timings.hsync_back_porch = 50;
}
