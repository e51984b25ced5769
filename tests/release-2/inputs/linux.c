#define LINE 480

static const struct drm_display_mode acme_a43_mode = {
	.clock = 9500,
	.hdisplay = LINE,
	.hsync_start = LINE + 8,
	.hsync_end = LINE + 8 + 4,
	.htotal = LINE + 8 + 4 + 39,
	.vdisplay = 272,
	.vsync_start = 272 + 6, /* .vsync_start = 999, */
	.vsync_end = 272 + 6 + 3,
	.vtotal = 272 + 6 + 3 + 11,
	.flags = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NVSYNC,
};

static const struct panel_desc acme_a43 = {
	.modes = &acme_a43_mode,
	.num_modes = 1,
	.size = { .width = 95, .height = 54 },
	.bus_format = MEDIA_BUS_FMT_RGB666_1X18,
	.bus_flags = DRM_BUS_FLAG_DE_LOW | DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE,
};

static const struct display_timing acme_b43_timing = {
	.pixelclock = { 5000000, 9500000, 12000000 },
	.hactive = { 480, 480, 480 },
	.hfront_porch = { 2, 8, 80 },
	.hback_porch = { 39, 39, 39 },
	.hsync_len = { 1, 4, 40 },
	.vactive = { 272, 272, 272 },
	.vfront_porch = { 7, 6, 60 },
	.vback_porch = { 11, 11, 11 },
	.vsync_len = { 3, 3, 3 },
	.flags = DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_VSYNC_HIGH | DISPLAY_FLAGS_PIXDATA_NEGEDGE,
};

static const struct panel_desc acme_b43 = { .timings = &acme_b43_timing, .num_timings = 1, .bpc = 8 };

static const struct panel_desc acme_lvds = {
	.modes = &acme_a43_mode,
	.connector_type = DRM_MODE_CONNECTOR_LVDS,
};

static const struct panel_desc_dsi acme_dsi = { .desc = { .modes = &acme_a43_mode }, .lanes = 4 };
