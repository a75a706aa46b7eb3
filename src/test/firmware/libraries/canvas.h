/* What the stand-ins for U8g2 and Adafruit GFX draw on. Neither library is packaged, so CI cannot have the real ones.
 * They follow the libraries' documented results, and abort where the real ones would differ from the renderer. */
#pragma once
#include <assert.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CANVAS_SIDE 128

extern uint8_t canvas[CANVAS_SIDE][CANVAS_SIDE];

static inline void canvas_box(int x, int y, int width, int height, int color) {
    for (int row = y < 0 ? 0 : y; row < y + height && row < CANVAS_SIDE; row++) {
        for (int column = x < 0 ? 0 : x; column < x + width && column < CANVAS_SIDE; column++) {
            canvas[row][column] = (uint8_t)(color == 2 ? !canvas[row][column] : color);
        }
    }
}

static inline void canvas_line(int x1, int y1, int x2, int y2, int color) {
    const bool steep = abs(y2 - y1) > abs(x2 - x1);
    if (steep ? y1 > y2 : x1 > x2) {
        canvas_line(x2, y2, x1, y1, color);
        return;
    }
    const int run = steep ? y2 - y1 : x2 - x1, rise = steep ? x2 - x1 : y2 - y1;
    for (int step = 0, aside = 0, error = run / 2; step <= run; step++) {
        canvas_box(x1 + (steep ? aside : step), y1 + (steep ? step : aside), 1, 1, color);
        if ((error -= abs(rise)) < 0) aside += rise < 0 ? -1 : 1, error += run;
    }
}

static inline void canvas_rounded(int x, int y, int width, int height, int radius, bool filled, int color) {
    assert(color != 2);
    for (int near = 0, far = radius, error = 1 - radius; near <= far;) {
        for (int octant = 0; octant < 4; octant++) {
            const int across = radius - (octant & 1 ? near : far), down = radius - (octant & 1 ? far : near);
            const int row = octant & 2 ? y + down : y + height - 1 - down;
            canvas_box(x + across, row, filled || down == 0 ? width - 2 * across : 1, 1, color);
            canvas_box(x + width - 1 - across, row, 1, 1, color);
        }
        if (error >= 0) error -= 2 * --far;
        error += 2 * ++near + 1;
    }
    canvas_box(x, y + radius, filled ? width : 1, height - 2 * radius, color);
    canvas_box(x + width - 1, y + radius, 1, height - 2 * radius, color);
}

/* `first_bit` is 7 where the leftmost pixel is the most significant, and 0 where it is the least. */
static inline void canvas_bitmap(int x, int y, int width, int height, int stride, const uint8_t *bits, int first_bit, int color) {
    for (int at = 0; at < stride * height; at++) {
        if (at % stride < width && bits[at / 8] >> (at % 8 ^ first_bit) & 1) canvas_box(x + at % stride, y + at / stride, 1, 1, color);
    }
}
