/* A stand-in for the drawing calls of Adafruit GFX; see canvas.h. */
#pragma once
#include "canvas.h"

#define F(text) text

struct GFXglyph {
    uint16_t bitmapOffset;
    uint8_t width, height, xAdvance;
    int8_t xOffset, yOffset;
};

struct GFXfont {
    uint8_t *bitmap;
    GFXglyph *glyph;
    uint16_t first, last;
    uint8_t yAdvance;
};

class Adafruit_GFX {
    const GFXfont *font = nullptr;
    int pen = 0, last_row = 0, text_color = -1, size = 0;
    bool wraps = true;

public:
    int height() { return CANVAS_SIDE; }
    void setTextSize(int other) { size = other; }
    void setTextWrap(bool other) { wraps = other; }
    void setTextColor(int other) { text_color = other; }
    void setFont(const GFXfont *other) { font = other; }
    void setCursor(int x, int y) { pen = x, last_row = y; }
    void drawPixel(int x, int y, int color) { canvas_box(x, y, 1, 1, color); }
    void drawFastHLine(int x, int y, int w, int color) { canvas_box(x, y, w, 1, color); }
    void drawFastVLine(int x, int y, int h, int color) { canvas_box(x, y, 1, h, color); }
    void fillRect(int x, int y, int w, int h, int color) { assert(h > 0), canvas_box(x, y, w, h, color); }
    void drawLine(int x1, int y1, int x2, int y2, int color) { canvas_line(x1, y1, x2, y2, color); }
    void drawRect(int x, int y, int w, int h, int color) { drawRoundRect(x, y, w, h, 0, color); }
    void drawRoundRect(int x, int y, int w, int h, int r, int color) { canvas_rounded(x, y, w, h, r, false, color); }
    void fillRoundRect(int x, int y, int w, int h, int r, int color) { canvas_rounded(x, y, w, h, r, true, color); }
    void drawCircle(int x, int y, int r, int color) { drawRoundRect(x - r, y - r, 2 * r + 1, 2 * r + 1, r, color); }
    void fillCircle(int x, int y, int r, int color) { fillRoundRect(x - r, y - r, 2 * r + 1, 2 * r + 1, r, color); }
    void drawBitmap(int x, int y, const uint8_t *bits, int w, int h, int color) { canvas_bitmap(x, y, w, h, (w + 7) / 8 * 8, bits, 7, color); }

    void print(const char *text) {
        assert(font && size == 1 && !wraps && text_color >= 0);
        for (; *text; text++) {
            const uint8_t code = (uint8_t)*text;
            assert(code >= ' ' && code >= font->first && code <= font->last);
            const GFXglyph &glyph = font->glyph[code - font->first];
            canvas_bitmap(pen + glyph.xOffset, last_row + glyph.yOffset, glyph.width, glyph.height, glyph.width,
                          font->bitmap + glyph.bitmapOffset, 7, text_color);
            pen += glyph.xAdvance;
        }
    }
};
