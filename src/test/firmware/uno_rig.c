/* Runs Uno firmware under simavr, with its serial port on a pseudo-terminal and a panel's wires on stdout.
 *
 * Usage: uno_rig FIRMWARE.elf I2C_ADDRESS [LAST_MARK]
 *
 * The first line is "pty PATH". Each later one is "CYCLE EVENT", where an event is a line of a trace ("78 00 AE",
 * "cmd AE", "data FF"), "reset" for a pulse on pin 8, or "mark N SP" for a write to GPIOR0, with the lowest stack
 * pointer since the mark before. SPI's D/C is pin 9 and its chip select pin 10. The rig never runs ahead of the wall
 * clock, and it ends when its stdin does.
 *
 * With LAST_MARK, it runs as fast as it can until that mark. The serial port then reads stdin and writes "tx" events.
 *
 * simavr 1.6 gets bus timing wrong. The functions named correct_* mend that, through that version's structures.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <pty.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

enum { CLOCK_HZ = 16000000, CYCLES_PER_MILLISECOND = CLOCK_HZ / 1000, LONGEST_UNPACED_SECONDS = 120 };

/* ATmega328P registers, as data addresses, and their bits. */
enum { PORTB = 0x25, GPIOR0 = 0x3E, SPCR = 0x4C, SPSR = 0x4D, SPDR = 0x4E, TWBR = 0xB8, TWCR = 0xBC };
enum { UCSR0A = 0xC0, UCSR0B = 0xC1, UBRR0L = 0xC4, UBRR0H = 0xC5 };
enum { PIN_DC = 1 << 1, PIN_CS = 1 << 2 };
enum { DOUBLE_SPEED = 1 << 1, RECEIVER_ON = 1 << 4, BUFFER_EMPTY = 1 << 5, TWI_DONE = 1 << 7 };

/* The real UART holds two bytes and the one being shifted in; simavr would hold 64. */
enum { UART_DEPTH = 3 };

static avr_t *mcu;
static avr_twi_t *twi;
static avr_uart_t *uart;
static avr_spi_t *spi;
static int terminal = STDIN_FILENO;
static int last_mark = -1;
static unsigned lowest_sp = 0xFFFF;
static int panel_address;
static bool twi_byte_started;
static bool spi_byte_started;
static char transfer[3 * 2048];
static size_t transfer_length;
static struct timespec started;

static void report(const char *event) {
    printf("%llu %s\n", (unsigned long long)mcu->cycle, event);
}

static void report_byte(const char *kind, unsigned byte) {
    char event[16];
    snprintf(event, sizeof event, "%s %02X", kind, byte & 0xFF);
    report(event);
}

static void end_transfer(void) {
    if (transfer_length > 0) {
        report(transfer + 1);
    }
    transfer_length = 0;
}

static void add_to_transfer(unsigned byte) {
    if (transfer_length + 4 > sizeof transfer) {
        fputs("An I2C transfer is longer than any panel's RAM.\n", stderr);
        exit(1);
    }
    transfer_length += (size_t)sprintf(transfer + transfer_length, " %02X", byte & 0xFF);
}

static void on_twi(avr_irq_t *irq, uint32_t value, void *unused) {
    avr_twi_msg_irq_t message = {.u.v = value};
    if (message.u.twi.msg & (TWI_COND_START | TWI_COND_STOP)) {
        end_transfer();
    }
    if (message.u.twi.msg & TWI_COND_STOP) {
        return;
    }
    if (message.u.twi.msg & TWI_COND_START) {
        /* Otherwise simavr answers an address with the status of a data byte. */
        twi->state &= (uint8_t)~TWI_COND_WRITE;
    }
    add_to_transfer(message.u.twi.msg & TWI_COND_START ? message.u.twi.addr : message.u.twi.data);
    twi_byte_started = true;
    if (message.u.twi.addr >> 1 == panel_address) {
        avr_raise_irq(twi->io.irq + TWI_IRQ_INPUT, avr_twi_irq_msg(TWI_COND_ACK, message.u.twi.addr, 1));
    }
}

static void on_spi(avr_irq_t *irq, uint32_t byte, void *unused) {
    if (!(mcu->data[PORTB] & PIN_CS)) {
        report_byte(mcu->data[PORTB] & PIN_DC ? "data" : "cmd", byte);
    }
}

static void on_reset_pin(avr_irq_t *irq, uint32_t level, void *unused) {
    if (level == 0 && irq->value != 0) {
        report("reset");
    }
}

static void on_serial_output(avr_irq_t *irq, uint32_t value, void *unused) {
    uint8_t byte = (uint8_t)value;
    if (last_mark >= 0) {
        report_byte("tx", byte);
    } else if (write(terminal, &byte, 1) != 1) {
        report_byte("unsent", byte);
    }
}

static void on_spi_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    spi_byte_started = true;
}

static void on_mark(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    char event[16];
    snprintf(event, sizeof event, "mark %02X %04X", value, lowest_sp);
    report(event);
    lowest_sp = 0xFFFF;
    if (value == last_mark) {
        exit(0);
    }
}

/* A function's prologue writes SPH and then SPL, and in between the pointer is up to 255 bytes off. */
static void watch_stack(void) {
    enum { OUT_MASK = 0xFE0F, OUT_SPH = 0xBE0E, OUT_SPL = 0xBE0D };
    static bool half_written;
    unsigned next = (mcu->flash[mcu->pc] | mcu->flash[mcu->pc + 1] << 8) & OUT_MASK;
    unsigned sp = mcu->data[R_SPL] | mcu->data[R_SPH] << 8;
    if (!half_written && sp < lowest_sp) {
        lowest_sp = sp;
    }
    half_written = next == OUT_SPH || (half_written && next != OUT_SPL);
}

static avr_cycle_count_t give_up(avr_t *avr, avr_cycle_count_t when, void *unused) {
    fprintf(stderr, "Mark %d did not come in %d simulated seconds.\n", last_mark, LONGEST_UNPACED_SECONDS);
    exit(1);
}

/* A start bit, eight data bits and a stop bit; simavr counts eleven. */
static avr_cycle_count_t uart_frame_cycles(void) {
    unsigned divisor = (unsigned)(mcu->data[UBRR0H] << 8 | mcu->data[UBRR0L]) + 1;
    return divisor * (mcu->data[UCSR0A] & DOUBLE_SPEED ? 8 : 16) * 10;
}

static avr_cycle_count_t feed_uart(avr_t *avr, avr_cycle_count_t when, void *unused) {
    uint8_t byte;
    if (!(mcu->data[UCSR0B] & RECEIVER_ON)) {
        return when + CYCLES_PER_MILLISECOND;
    }
    if (read(terminal, &byte, 1) == 1) {
        if (((uart->input.write - uart->input.read) & 63) < UART_DEPTH) {
            avr_raise_irq(uart->io.irq + UART_IRQ_INPUT, byte);
        } else {
            report_byte("overrun", byte);
        }
    }
    return when + uart_frame_cycles();
}

static avr_cycle_count_t keep_pace(avr_t *avr, avr_cycle_count_t when, void *unused) {
    struct timespec now;
    char ignored;
    clock_gettime(CLOCK_MONOTONIC, &now);
    long long elapsed_us = (now.tv_sec - started.tv_sec) * 1000000LL + (now.tv_nsec - started.tv_nsec) / 1000;
    long long ahead_us = (long long)(when / (CLOCK_HZ / 1000000)) - elapsed_us;
    if (ahead_us > 0) {
        usleep((useconds_t)ahead_us);
    }
    if (read(STDIN_FILENO, &ignored, 1) == 0) {
        exit(0);
    }
    return when + CYCLES_PER_MILLISECOND;
}

static void reschedule(void *peripheral, avr_cycle_count_t cycles) {
    for (avr_cycle_timer_slot_p slot = mcu->cycle_timers.timer; slot != NULL; slot = slot->next) {
        if (slot->param == peripheral) {
            avr_cycle_timer_register(mcu, cycles, slot->timer, peripheral);
            return;
        }
    }
}

/* A byte and its acknowledge take nine clocks, and the done flag stays clear until then. */
static void correct_twi_timing(void) {
    twi_byte_started = false;
    mcu->data[TWCR] &= (uint8_t)~TWI_DONE;
    reschedule(twi, 9 * (16 + 2 * (avr_cycle_count_t)mcu->data[TWBR]));
}

/* simavr leaves the "buffer empty" flag clear once the transmitter has been off, which hangs firmware that polls. */
static void correct_uart(void) {
    uart->cycles_per_byte = uart_frame_cycles();
    if (uart->tx_cnt == 0) {
        mcu->data[UCSR0A] |= BUFFER_EMPTY;
    }
}

static void correct_spi_timing(void) {
    static const avr_cycle_count_t dividers[] = {4, 16, 64, 128};
    spi_byte_started = false;
    reschedule(spi, 8 * dividers[mcu->data[SPCR] & 3] >> (mcu->data[SPSR] & 1));
}

static void *peripheral(const char *kind) {
    avr_io_t *io = mcu->io_port;
    while (strcmp(io->kind, kind) != 0) {
        io = io->next;
    }
    return io;
}

static void connect_wires(void) {
    uint32_t no_console_echo = 0;
    twi = peripheral("twi");
    uart = peripheral("uart");
    spi = peripheral("spi");
    avr_ioctl(mcu, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_echo);
    avr_irq_register_notify(twi->io.irq + TWI_IRQ_OUTPUT, on_twi, NULL);
    avr_irq_register_notify(spi->io.irq + SPI_IRQ_OUTPUT, on_spi, NULL);
    avr_irq_register_notify(uart->io.irq + UART_IRQ_OUTPUT, on_serial_output, NULL);
    avr_irq_register_notify(avr_io_getirq(mcu, AVR_IOCTL_IOPORT_GETIRQ('B'), 0), on_reset_pin, NULL);
    avr_register_io_write(mcu, SPDR, on_spi_data, NULL);
    avr_register_io_write(mcu, GPIOR0, on_mark, NULL);
    avr_cycle_timer_register(mcu, 1, feed_uart, NULL);
    if (last_mark < 0) {
        avr_cycle_timer_register(mcu, 1, keep_pace, NULL);
    } else {
        avr_cycle_timer_register(mcu, (avr_cycle_count_t)LONGEST_UNPACED_SECONDS * CLOCK_HZ, give_up, NULL);
    }
}

static bool open_terminal(void) {
    struct termios raw;
    char path[256];
    int far_end;
    memset(&raw, 0, sizeof raw);
    cfmakeraw(&raw);
    if (openpty(&terminal, &far_end, path, &raw, NULL) != 0) {
        return false;
    }
    fcntl(terminal, F_SETFL, O_NONBLOCK);
    printf("pty %s\n", path);
    return true;
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    last_mark = argc == 4 ? (int)strtol(argv[3], NULL, 0) : -1;
    setvbuf(stdout, NULL, last_mark < 0 ? _IOLBF : _IOFBF, 0);
    if (argc < 3 || (last_mark < 0 && !open_terminal()) || elf_read_firmware(argv[1], &firmware) != 0) {
        fputs("Usage: uno_rig FIRMWARE.elf I2C_ADDRESS [LAST_MARK]\n", stderr);
        return 2;
    }
    panel_address = (int)strtol(argv[2], NULL, 0);
    fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);
    mcu = avr_make_mcu_by_name("atmega328p");
    avr_init(mcu);
    firmware.frequency = CLOCK_HZ;
    avr_load_firmware(mcu, &firmware);
    connect_wires();
    clock_gettime(CLOCK_MONOTONIC, &started);
    for (;;) {
        watch_stack();
        int state = avr_run(mcu);
        if (state == cpu_Done || state == cpu_Crashed) {
            return state == cpu_Crashed;
        }
        correct_uart();
        if (twi_byte_started) {
            correct_twi_timing();
        }
        if (spi_byte_started) {
            correct_spi_timing();
        }
    }
}
