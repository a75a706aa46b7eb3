/* Stands in for the header of the ESP8266's Arduino core. Like that one's, each PROGMEM names a section of its own. */
#ifndef BARE_PGMSPACE_H
#define BARE_PGMSPACE_H

#include <stddef.h>
#include <stdint.h>

#define PGMSPACE_QUOTED(number) #number
#define PGMSPACE_SECTION(number) __attribute__((section(".irom.text." PGMSPACE_QUOTED(number))))
#define PROGMEM PGMSPACE_SECTION(__COUNTER__)

uint8_t pgm_read_byte(const void *at);
void *memcpy_P(void *to, const void *from, size_t count);

#endif
