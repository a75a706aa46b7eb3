/* Only declared: under a library, a device's sketch must not use the bus itself, and would not link if it did. */
#pragma once
#include "Arduino.h"

struct TwoWire {
    void begin();
    void setClock(unsigned long hz);
    void beginTransmission(uint8_t address);
    size_t write(uint8_t byte);
    uint8_t endTransmission();
};

extern TwoWire Wire;
