/* A stand-in for the drawing calls of U8g2; see canvas.h. Its bus calls do nothing. */
#pragma once
#include "canvas.h"

#define U8G2_16BIT
#define U8G2_DRAW_ALL 15
#define U8X8_MSG_DELAY_MILLI 41

typedef int16_t u8g2_uint_t;
typedef struct {
    const uint8_t *font;
    uint8_t color, transparent_bitmaps, transparent_font, x_offset;
    int user_y0, user_y1;
    uint8_t *buffer, tile_width, tile_height, tile_row;
} u8g2_t;

#define u8x8_gpio_Delay(u, message, ms) (void)(u)
#define u8g2_GetU8x8(u) (u)
#define u8g2_SetI2CAddress(u, address) (void)(u)
#define u8g2_InitDisplay(u) (void)(u)
#define u8g2_ClearDisplay(u) (void)(u)
#define u8g2_SetPowerSave(u, on) (void)(u)
#define u8g2_SendF(u, format, byte) (void)(byte)
#define u8g2_SetFontPosBaseline(u) (void)(u)
#define u8g2_SetFontDirection(u, direction) (void)(u)
#define u8g2_GetBufferPtr(u) (u)->buffer
#define u8g2_GetBufferTileWidth(u) (u)->tile_width
#define u8g2_GetBufferTileHeight(u) (u)->tile_height
#define u8g2_GetBufferCurrTileRow(u) (u)->tile_row
#define u8g2_GetDrawColor(u) (u)->color
#define u8g2_SetDrawColor(u, other) (u)->color = (other)
#define u8g2_SetFont(u, other) (u)->font = (other)
#define u8g2_SetBitmapMode(u, mode) (u)->transparent_bitmaps = (mode)
#define u8g2_SetFontMode(u, mode) (u)->transparent_font = (mode)
#define u8g2_DrawBox(u, x, y, w, h) canvas_box(x, y, w, h, (u)->color)
#define u8g2_DrawPixel(u, x, y) u8g2_DrawBox(u, x, y, 1, 1)
#define u8g2_DrawHLine(u, x, y, w) u8g2_DrawBox(u, x, y, w, 1)
#define u8g2_DrawVLine(u, x, y, h) u8g2_DrawBox(u, x, y, 1, h)
#define u8g2_DrawRFrame(u, x, y, w, h, r) canvas_rounded(x, y, w, h, r, false, (u)->color)
#define u8g2_DrawRBox(u, x, y, w, h, r) canvas_rounded(x, y, w, h, r, true, (u)->color)
#define u8g2_DrawCircle(u, x, y, r, quarters) u8g2_DrawRFrame(u, x - r, y - r, 2 * r + 1, 2 * r + 1, r)
#define u8g2_DrawDisc(u, x, y, r, quarters) u8g2_DrawRBox(u, x - r, y - r, 2 * r + 1, 2 * r + 1, r)

static inline void u8g2_DrawFrame(u8g2_t *u, int x, int y, int w, int h) {
    u8g2_DrawHLine(u, x, y, w), u8g2_DrawHLine(u, x, y + h - 1, w);
    u8g2_DrawVLine(u, x, y + 1, h - 2), u8g2_DrawVLine(u, x + w - 1, y + 1, h - 2);
}

static inline void u8g2_DrawLine(u8g2_t *u, int x1, int y1, int x2, int y2) {
    assert((x1 | y1 | x2 | y2) >= 0);
    canvas_line(x1, y1, x2, y2, u->color);
}

static inline void u8g2_DrawXBMP(u8g2_t *u, int x, int y, int w, int h, const uint8_t *bits) {
    assert(u->transparent_bitmaps);
    canvas_bitmap(x, y, w, h, (w + 7) / 8 * 8, bits, 0, u->color);
}

static inline int take_bits(const uint8_t *bytes, int *at, int count) {
    int value = 0;
    for (int bit = 0; bit < count; bit++, ++*at) value |= (bytes[*at / 8] >> *at % 8 & 1) << bit;
    return value;
}

static inline const uint8_t *find_glyph(const uint8_t *font, int code) {
    const int wide = code > 255;
    const uint8_t *record = font + 23;
    if (wide) {
        record += font[21] << 8 | font[22];
        record += record[0] << 8 | record[1];
    }
    for (; (wide ? record[0] << 8 | record[1] : record[0]) != code; record += record[1 + wide]) assert(record[1 + wide]);
    return record + 2 + wide;
}

/* Draws a glyph, and returns its advance. */
static inline int run_glyph(u8g2_t *u, int x, int y, int code) {
    const uint8_t *font = u->font, *bits = find_glyph(font, code);
    int at = 0, field[5];
    for (int i = 0; i < 5; i++) field[i] = take_bits(bits, &at, font[4 + i]) - (i < 2 ? 0 : 1 << (font[4 + i] - 1));
    const int width = field[0], height = field[1], left = x + field[2], top = y - height - field[3];
    for (int pixel = 0; pixel < width * height;) {
        const int dark = take_bits(bits, &at, font[2]), lit = take_bits(bits, &at, font[3]);
        do {
            pixel += dark;
            for (int i = 0; i < lit; i++, pixel++) u8g2_DrawPixel(u, left + pixel % width, top + pixel / width);
        } while (take_bits(bits, &at, 1));
    }
    return field[4];
}

#define u8g2_GetGlyphWidth(u, code) run_glyph(u, 0, -1000, code)

static inline void u8g2_DrawUTF8(u8g2_t *u, int x, int y, const char *text) {
    assert(u->transparent_font);
    while (*text) {
        int code = (uint8_t)*text++;
        if (code >= 0xC0) code &= code < 0xE0 ? 0x1F : 0x0F;
        while ((*text & 0xC0) == 0x80) code = code << 6 | (*text++ & 0x3F);
        x += run_glyph(u, x, y, code);
    }
}
