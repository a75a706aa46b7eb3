/* A stand-in for U8g2's classes for one panel. What they send goes to the canvas; see canvas.h. */
#pragma once
#include "u8g2.h"

enum { U8G2_R0 };

template <uint8_t pages> class U8G2 {
    uint8_t buffer[pages * 128];
    u8g2_t state = {};

public:
    explicit U8G2(int) { state.buffer = buffer, state.tile_width = 16, state.tile_height = pages; }
    u8g2_t *getU8g2() { return &state; }
    void setBusClock(unsigned long) {}
    void firstPage() { state.tile_row = 0; }

    bool nextPage() {
        sendBuffer();
        state.tile_row += pages;
        return state.tile_row < 8;
    }

    void sendBuffer() {
        for (int y = 0; y < 8 * pages; y++) {
            for (int x = 0; x < 128; x++) canvas[8 * state.tile_row + y][x] = buffer[y / 8 * 128 + x] >> y % 8 & 1;
        }
    }
};

typedef U8G2<8> U8G2_SSD1306_128X64_NONAME_F_HW_I2C;
typedef U8G2<1> U8G2_SSD1306_128X64_NONAME_1_HW_I2C;
