/* A stand-in for what the devices' sketches need of Arduino. The test's main defines the clock and the pins. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#define PROGMEM
#define pgm_read_byte(at) (*(const uint8_t *)(at))
#define digitalPinToInterrupt(pin) (pin)

enum { LOW, HIGH, OUTPUT, INPUT_PULLUP, CHANGE };

class __FlashStringHelper;

struct String {
    const char *c_str() const;
};

extern unsigned long board_ms;
extern bool board_closed[20];
extern void (*board_interrupts[20])();

inline unsigned long millis() { return board_ms; }
inline void delay(unsigned long ms) { board_ms += ms; }
inline void delayMicroseconds(unsigned) {}
inline void pinMode(uint8_t, int) {}
inline void digitalWrite(uint8_t, int) {}
inline int digitalRead(uint8_t pin) { return board_closed[pin] ? LOW : HIGH; }
inline void attachInterrupt(int pin, void (*routine)(), int) { board_interrupts[pin] = routine; }
inline void noInterrupts() {}
inline void interrupts() {}
