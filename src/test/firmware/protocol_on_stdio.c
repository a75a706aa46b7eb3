/* The sketch's protocol code on the desktop, so that it can run under sanitizers.
 *
 * Requests come on stdin and replies go to stdout. What would reach the bus goes to stderr, as a trace. A panel answers
 * at 0x3C. Given a number, the bridge gets its turn only after every so many bytes, so that its slots overflow.
 * It aborts if the protocol breaks the board's contract.
 */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

#include "bridge_protocol.h"

static const uint8_t untouched_keys[BRIDGE_MOST_KEYS];
static bool is_open;
static bool is_addressed;
static uint16_t milliseconds;

void board_send(const uint8_t *bytes, uint8_t count) {
    assert(!is_open);
    fwrite(bytes, 1, count, stdout);
}

void board_set_baud(uint32_t baud) {
    fprintf(stderr, "# baud %lu\n", (unsigned long)baud);
}

uint16_t board_milliseconds(void) {
    return milliseconds++;
}

void board_configure(uint8_t bus, uint8_t address, uint32_t clock_hz) {
    assert(clock_hz > 0);
    is_addressed = bus == BRIDGE_BUS_SPI || address == 0x3C;
}

bridge_status board_open(bool is_data) {
    assert(!is_open);
    is_open = true;
    fputs(is_data ? "data" : "cmd", stderr);
    return is_addressed ? BRIDGE_OK : BRIDGE_NO_ACKNOWLEDGE;
}

bridge_status board_write(const uint8_t *bytes, uint8_t count, uint8_t stride) {
    assert(is_open && is_addressed);
    for (; count > 0; count--, bytes += stride) {
        fprintf(stderr, " %02X", *bytes);
    }
    return BRIDGE_OK;
}

bridge_status board_close(void) {
    assert(is_open);
    is_open = false;
    fputs("\n", stderr);
    return BRIDGE_OK;
}

bridge_status board_probe(uint8_t address) {
    return address == 0x3C ? BRIDGE_OK : BRIDGE_NO_ACKNOWLEDGE;
}

void board_delay(uint8_t length) {
    assert(!is_open);
    fprintf(stderr, "# delay %u\n", length);
}

void board_reset_panel(void) {
    fputs("# reset\n", stderr);
}

void board_supply(bool on) {
    fprintf(stderr, "# supply %d\n", on);
}

int main(int argc, char **argv) {
    long stride = argc > 1 ? atol(argv[1]) : 1;
    long count = 0;
    setvbuf(stderr, NULL, _IOFBF, BUFSIZ);
    /* The longest name and a raised rate are for the fuzzing run; without them, it answers as the virtual module does. */
    bridge_begin(
        argc > 1 ? "a name that is longer than any reply may hold" : "virtual module",
        1 << BRIDGE_BUS_I2C | 1 << BRIDGE_BUS_SPI | 1 << BRIDGE_CAPABILITY_KEYS,
        BRIDGE_SLOTS,
        argc > 1 ? 1000000 : BRIDGE_BAUD);
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        bridge_receive((uint8_t)byte);
        for (int polls = ++count % stride == 0 ? BRIDGE_SLOTS : 0; polls > 0; polls--) {
            bridge_poll();
            bridge_report_keys(0, untouched_keys, BRIDGE_MOST_KEYS, false);
        }
    }
    return 0;
}
