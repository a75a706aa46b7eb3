/* A simulated Uno and what is wired to it. Events go to stdout as "CYCLE EVENT". */
#ifndef UNO_WIRES_H
#define UNO_WIRES_H

#include <stdbool.h>
#include <stdint.h>

enum { CLOCK_HZ = 16000000, CYCLES_PER_MILLISECOND = CLOCK_HZ / 1000 };

/* A panel that holds SDA lets go after a few clocks; a short on SCL lasts until the jam is set to none. */
typedef enum { JAM_NONE, JAM_SDA, JAM_SCL } jam;

/* The far end of the serial line. Where its rate is not 0 and not the Uno's, bytes are garbled both ways. */
typedef struct {
    bool (*read)(uint8_t *byte);
    void (*write)(uint8_t byte);
    unsigned (*baud)(void);
} serial_peer;

bool uno_load(const char *firmware, int i2c_address, serial_peer peer);
uint64_t uno_cycle(void);
void uno_report(const char *event);
void uno_report_byte(const char *kind, unsigned byte);

/* Runs up to the cycle. It exits if the firmware crashes or halts, or writes the last mark, where that is not -1. */
void uno_run(uint64_t until, int last_mark);

/* Resets the chip. For the bootloader's time it runs nothing, and bytes for it are reported as "unheard". */
void uno_restart(unsigned bootloader_milliseconds);
void uno_jam_i2c(jam kind);

/* Closes or opens a switch from one of pins 2 to 13 to ground. An open pin is high only with its pull-up on. */
void uno_switch(unsigned pin, bool closed);

/* Reports a mark as if the firmware had written 0, to tell how deep the stack has been. */
void uno_mark(void);

#endif
