/* The sketch's protocol code on the desktop, so that it can run under sanitizers.
 * Requests come on stdin and replies go to stdout. What would reach the bus goes to stderr, as a trace. */
#include <stdio.h>

#include "bridge_protocol.h"

void board_send(uint8_t byte) {
    putchar(byte);
}

void board_configure(uint8_t bus, uint8_t address, uint32_t clock_hz) {
    fprintf(stderr, "# configure %u %02X %lu\n", bus, address, (unsigned long)clock_hz);
}

bridge_status board_put(bool is_data, uint8_t byte) {
    fprintf(stderr, "%s %02X\n", is_data ? "data" : "cmd", byte);
    return BRIDGE_OK;
}

bridge_status board_flush(void) {
    return BRIDGE_OK;
}

void board_delay(uint8_t milliseconds) {
    fprintf(stderr, "# delay %u\n", milliseconds);
}

void board_reset_panel(void) {
    fputs("# reset\n", stderr);
}

void board_supply(bool on) {
    fprintf(stderr, "# supply %d\n", on);
}

int main(void) {
    bridge_begin("virtual module", 1 << BRIDGE_BUS_I2C | 1 << BRIDGE_BUS_SPI);
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        bridge_receive((uint8_t)byte);
    }
    return 0;
}
