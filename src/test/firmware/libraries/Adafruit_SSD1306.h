/* A stand-in for Adafruit's class, whose buffer is the canvas; see canvas.h. */
#pragma once
#include "Adafruit_GFX.h"
#include "Wire.h"

enum { SSD1306_SWITCHCAPVCC };

struct Adafruit_SSD1306 : Adafruit_GFX {
    Adafruit_SSD1306(int, int, TwoWire *, int, unsigned long) {}
    bool begin(int, int) { return true; }
    void ssd1306_command(int) {}
    void setRotation(int turns) { assert(turns == 0); }
    void clearDisplay() { memset(canvas, 0, sizeof canvas); }
    void display() {}
};
