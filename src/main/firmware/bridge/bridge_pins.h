/* Your wiring. Edit it freely: Oledsmith never replaces this file.
 *
 * Bare panels take 3.3 V logic. With a 5 V board such as the Uno, use a level shifter or a module that has one.
 *
 * I2C uses the board's SDA and SCL (Uno and Nano: A4 and A5).
 * SPI uses the board's SCK and MOSI (Uno and Nano: 13 and 11), which panels label D0 and D1.
 * -1 means not wired.
 */
#ifndef BRIDGE_PINS_H
#define BRIDGE_PINS_H

#ifdef ARDUINO_ARCH_AVR
#define BRIDGE_PIN_RESET 8
#define BRIDGE_PIN_DC 9
#define BRIDGE_PIN_CS 10
#else
/* No pin is safe on every board, so choose your own. SPI is offered once DC is set. */
#define BRIDGE_PIN_RESET -1
#define BRIDGE_PIN_DC -1
#define BRIDGE_PIN_CS -1
#endif

/* Drives the switch for VCC or VBAT; high is on. */
#define BRIDGE_PIN_SUPPLY -1

#endif
