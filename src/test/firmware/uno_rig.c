/* Runs Uno firmware under simavr, with a panel's wires on stdout.
 *
 * Usage: uno_rig FIRMWARE.elf I2C_ADDRESS [LAST_MARK | lockstep]
 *
 * Each line of output is "CYCLE EVENT", where an event is a line of a trace ("78 00 AE", "cmd AE", "data FF"), "reset"
 * for a pulse on pin 8, or "mark N SP" for a write to GPIOR0, with the lowest stack pointer since the mark before.
 * A byte written to EEPROM is "eeprom". SPI's D/C is pin 9 and its chip select pin 10.
 *
 * By default the serial port is a pseudo-terminal, named in a first line "pty PATH". The rig then never runs ahead of
 * the wall clock, and it ends when its stdin does. In the other two modes the Uno's bytes come as "tx" events.
 *
 * With LAST_MARK, it runs as fast as it can until that mark, and the serial port reads stdin.
 *
 * In lockstep, time passes only on command, so results do not depend on the machine's load. Commands, one a line:
 *   send CYCLE HEX    queues bytes for the serial port, from that cycle on
 *   baud RATE         sets the host's rate
 *   restart MS        resets the chip, with a bootloader that takes so long
 *   jam N             0 frees the I2C bus, 1 holds SDA low, 2 holds SCL low
 *   key CYCLE PIN N   at that cycle, 1 closes and 0 opens a switch from the pin to ground
 *   mark              reports a mark
 *   run CYCLE         runs until then, and reports "idle"
 */
#define _GNU_SOURCE
#include <asm/termbits.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "uno_wires.h"

enum { LONGEST_UNPACED_SECONDS = 120, QUEUE_BYTES = 1 << 16, MOST_EDGES = 1 << 14 };

static int terminal = STDIN_FILENO;
static unsigned host_baud;

static struct {
    uint64_t due;
    uint8_t byte;
} queue[QUEUE_BYTES];
static uint16_t queue_head;
static uint16_t queue_tail;

/* The switches' changes to come, the soonest last. */
static struct edge {
    uint64_t due;
    unsigned pin, closed;
} edges[MOST_EDGES];
static size_t edge_count;

/* Asking the kernel before every byte would slow the simulation down, so an empty line is left alone for a while. */
static bool read_terminal(uint8_t *byte) {
    static uint64_t next_try;
    if (uno_cycle() >= next_try && read(terminal, byte, 1) == 1) {
        return true;
    }
    if (uno_cycle() >= next_try) {
        next_try = uno_cycle() + CYCLES_PER_MILLISECOND / 2;
    }
    return false;
}

static void write_terminal(uint8_t byte) {
    if (write(terminal, &byte, 1) != 1) {
        uno_report_byte("unsent", byte);
    }
}

static unsigned terminal_baud(void) {
    struct termios2 settings;
    return ioctl(terminal, TCGETS2, &settings) == 0 ? settings.c_ospeed : 0;
}

static bool read_queue(uint8_t *byte) {
    if (queue_head == queue_tail || queue[queue_head].due > uno_cycle()) {
        return false;
    }
    *byte = queue[queue_head++].byte;
    return true;
}

static void report_output(uint8_t byte) {
    uno_report_byte("tx", byte);
}

static unsigned commanded_baud(void) {
    return host_baud;
}

/* The far end is held open, so that the terminal outlives each host. */
static bool open_terminal(void) {
    struct termios2 raw = {.c_cflag = CS8 | CREAD | B115200};
    terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    if (terminal < 0 || unlockpt(terminal) != 0 || open(ptsname(terminal), O_RDWR | O_NOCTTY) < 0) {
        return false;
    }
    printf("pty %s\n", ptsname(terminal));
    return ioctl(terminal, TCSETS2, &raw) == 0;
}

static long long wall_microseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

/* Time lost to a busy machine is not made up, as the firmware's time-outs would then run fast. */
static int run_paced(void) {
    char ignored;
    fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);
    while (read(STDIN_FILENO, &ignored, 1) != 0) {
        long long due = wall_microseconds() + 1000;
        uno_run(uno_cycle() + CYCLES_PER_MILLISECOND, -1);
        fflush(stdout);
        long long ahead = due - wall_microseconds();
        if (ahead > 0) {
            usleep((useconds_t)ahead);
        }
    }
    return 0;
}

static int run_to_mark(int last_mark) {
    uno_run((uint64_t)LONGEST_UNPACED_SECONDS * CLOCK_HZ, last_mark);
    fprintf(stderr, "Mark %d did not come in %d simulated seconds.\n", last_mark, LONGEST_UNPACED_SECONDS);
    return 1;
}

static void add_edge(uint64_t due, const char *pin_and_level) {
    struct edge added = {.due = due};
    if (edge_count == MOST_EDGES || sscanf(pin_and_level, "%u %u", &added.pin, &added.closed) != 2) {
        fputs("A key command is malformed, or one too many.\n", stderr);
        exit(2);
    }
    size_t at = edge_count++;
    for (; at > 0 && edges[at - 1].due <= due; at--) {
        edges[at] = edges[at - 1];
    }
    edges[at] = added;
}

static void run_with_edges(uint64_t until) {
    while (edge_count > 0 && edges[edge_count - 1].due <= until) {
        struct edge next = edges[--edge_count];
        uno_run(next.due, -1);
        uno_switch(next.pin, next.closed);
    }
    uno_run(until, -1);
}

static int run_in_lockstep(void) {
    static char line[8192];
    while (fgets(line, sizeof line, stdin) != NULL) {
        char *rest = line + strcspn(line, " ");
        uint64_t number = strtoull(rest, &rest, 10);
        if (strncmp(line, "send", 4) == 0) {
            for (rest++; sscanf(rest, "%2hhx", &queue[queue_tail].byte) == 1; rest += 2) {
                queue[queue_tail++].due = number;
            }
        } else if (strncmp(line, "baud", 4) == 0) {
            host_baud = (unsigned)number;
        } else if (strncmp(line, "restart", 7) == 0) {
            uno_restart((unsigned)number);
        } else if (strncmp(line, "jam", 3) == 0) {
            uno_jam_i2c((jam)number);
        } else if (strncmp(line, "key", 3) == 0) {
            add_edge(number, rest);
        } else if (strncmp(line, "mark", 4) == 0) {
            uno_mark();
        } else {
            run_with_edges(number);
            uno_report("idle");
            fflush(stdout);
        }
    }
    return 0;
}

int main(int argc, char **argv) {
    bool paced = argc == 3;
    bool lockstep = argc == 4 && strcmp(argv[3], "lockstep") == 0;
    serial_peer peer = {read_terminal, write_terminal, terminal_baud};
    if (!paced) {
        peer = (serial_peer){lockstep ? read_queue : read_terminal, report_output, commanded_baud};
    }
    if (argc < 3 || (paced && !open_terminal()) || !uno_load(argv[1], (int)strtol(argv[2], NULL, 0), peer)) {
        fputs("Usage: uno_rig FIRMWARE.elf I2C_ADDRESS [LAST_MARK | lockstep]\n", stderr);
        return 2;
    }
    return paced ? run_paced() : lockstep ? run_in_lockstep() : run_to_mark((int)strtol(argv[3], NULL, 0));
}
