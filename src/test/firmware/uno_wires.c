/* simavr 1.6 gets bus timing wrong. The functions named correct_* mend that, through that version's structures. */
#include "uno_wires.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_elf.h>

/* ATmega328P registers, as data addresses, and their bits. */
enum { PORTB = 0x25, PINC = 0x26, DDRC = 0x27, PORTD = 0x2B, GPIOR0 = 0x3E, EECR = 0x3F };
enum { SPCR = 0x4C, SPSR = 0x4D, SPDR = 0x4E };
enum { TWBR = 0xB8, TWSR = 0xB9, TWCR = 0xBC, UCSR0A = 0xC0, UCSR0B = 0xC1, UBRR0L = 0xC4, UBRR0H = 0xC5, UDR0 = 0xC6 };
enum { PIN_DC = 1 << 1, PIN_CS = 1 << 2, PIN_SDA = 1 << 4, PIN_SCL = 1 << 5 };
enum { DOUBLE_SPEED = 1 << 1, RECEIVER_ON = 1 << 4, BUFFER_EMPTY = 1 << 5, RECEIVED = 1 << 7 };
enum { TWI_ON = 1 << 2, TWI_DONE = 1 << 7 };

/* The real UART holds two bytes and the one being shifted in; simavr would hold 64. */
enum { UART_DEPTH = 3, CLOCKS_TO_FREE_SDA = 5 };

static avr_t *mcu;
static avr_twi_t *twi;
static avr_uart_t *uart;
static avr_spi_t *spi;
static serial_peer host;
static int panel_address;
static bool twi_byte_started;
static bool spi_byte_started;
static char transfer[3 * 2048];
static size_t transfer_length;
static unsigned lowest_sp = 0xFFFF;
static int newest_mark = -2;
static uint64_t bootloader_ends;
static avr_io_write_t write_twi_control;
static jam jammed;
static unsigned clocks_while_jammed;

static struct {
    uint8_t bytes[UART_DEPTH];
    unsigned held;
    unsigned whole;
} receiver;

uint64_t uno_cycle(void) {
    return mcu->cycle;
}

void uno_report(const char *event) {
    printf("%llu %s\n", (unsigned long long)mcu->cycle, event);
}

void uno_report_byte(const char *kind, unsigned byte) {
    printf("%llu %s %02X\n", (unsigned long long)mcu->cycle, kind, byte & 0xFF);
}

static void end_transfer(void) {
    if (transfer_length > 0) {
        uno_report(transfer + 1);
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

/* On a jammed bus no action ends. The unit can still be switched off. */
static void on_twi_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unit) {
    if (jammed != JAM_NONE && value & TWI_ON) {
        mcu->data[TWCR] = value & (uint8_t)~TWI_DONE;
    } else {
        write_twi_control(avr, address, value, unit);
    }
}

static uint8_t read_i2c_pins(avr_t *avr, avr_io_addr_t address, void *unused) {
    unsigned held = jammed == JAM_SDA ? PIN_SDA : jammed == JAM_SCL ? PIN_SCL : 0;
    return (uint8_t)((PIN_SDA | PIN_SCL) & ~held & ~mcu->data[DDRC]);
}

static void on_i2c_directions(avr_irq_t *irq, uint32_t outputs, void *unused) {
    if (jammed == JAM_SDA && outputs & ~irq->value & PIN_SCL && ++clocks_while_jammed == CLOCKS_TO_FREE_SDA) {
        jammed = JAM_NONE;
    }
}

static void on_spi(avr_irq_t *irq, uint32_t byte, void *unused) {
    if (!(mcu->data[PORTB] & PIN_CS)) {
        uno_report_byte(mcu->data[PORTB] & PIN_DC ? "data" : "cmd", byte);
    }
}

static void on_reset_pin(avr_irq_t *irq, uint32_t level, void *unused) {
    if (level == 0 && irq->value != 0) {
        uno_report("reset");
    }
}

static void on_spi_data(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    spi_byte_started = true;
}

/* A start bit, eight data bits and a stop bit; simavr counts eleven. */
static avr_cycle_count_t uart_frame_cycles(void) {
    unsigned divisor = (unsigned)(mcu->data[UBRR0H] << 8 | mcu->data[UBRR0L]) + 1;
    return divisor * (mcu->data[UCSR0A] & DOUBLE_SPEED ? 8 : 16) * 10;
}

/* A UART bears a difference of about 4%. */
static uint8_t across_the_line(uint8_t byte) {
    double ratio = (double)host.baud() * (double)uart_frame_cycles() / (10.0 * CLOCK_HZ);
    return ratio == 0 || (ratio > 0.96 && ratio < 1.04) ? byte : (uint8_t)(rand() & rand());
}

static void on_serial_output(avr_irq_t *irq, uint32_t value, void *unused) {
    host.write(across_the_line((uint8_t)value));
}

/* The receiver above stands in for simavr's queue. Its flag stays up for as long as it has a whole byte. */
static uint8_t correct_uart_read(avr_t *avr, avr_io_addr_t address, void *unused) {
    uint8_t byte = receiver.bytes[0];
    if (receiver.whole > 0) {
        memmove(receiver.bytes, receiver.bytes + 1, UART_DEPTH - 1);
        receiver.whole--;
        receiver.held--;
    }
    avr_clear_interrupt(mcu, &uart->rxc);
    mcu->data[UCSR0A] &= (uint8_t)~RECEIVED;
    if (receiver.whole > 0) {
        avr_raise_interrupt(mcu, &uart->rxc);
    }
    return byte;
}

/* Ends one byte on the line and starts the next. */
static avr_cycle_count_t feed_uart(avr_t *avr, avr_cycle_count_t when, void *unused) {
    uint8_t byte;
    if (!(mcu->data[UCSR0B] & RECEIVER_ON)) {
        return mcu->cycle + CYCLES_PER_MILLISECOND;
    }
    if (receiver.whole < receiver.held) {
        receiver.whole = receiver.held;
        avr_raise_interrupt(mcu, &uart->rxc);
    }
    if (host.read(&byte)) {
        if (receiver.held < UART_DEPTH) {
            receiver.bytes[receiver.held++] = across_the_line(byte);
        } else {
            uno_report_byte("overrun", byte);
        }
    }
    return when + uart_frame_cycles();
}

static void on_eeprom_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    enum { EEPE = 0x02 };
    if (value & EEPE) {
        uno_report("eeprom");
    }
}

static void on_mark(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    char event[16];
    snprintf(event, sizeof event, "mark %02X %04X", value, lowest_sp);
    uno_report(event);
    lowest_sp = 0xFFFF;
    newest_mark = value;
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
    avr_cycle_count_t clock = 16 + ((avr_cycle_count_t)mcu->data[TWBR] << (1 + 2 * (mcu->data[TWSR] & 3)));
    twi_byte_started = false;
    mcu->data[TWCR] &= (uint8_t)~TWI_DONE;
    reschedule(twi, 9 * clock);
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

bool uno_load(const char *path, int i2c_address, serial_peer peer) {
    static elf_firmware_t firmware;
    uint32_t no_console_echo = 0;
    if (elf_read_firmware(path, &firmware) != 0) {
        return false;
    }
    panel_address = i2c_address;
    host = peer;
    mcu = avr_make_mcu_by_name("atmega328p");
    avr_init(mcu);
    firmware.frequency = CLOCK_HZ;
    avr_load_firmware(mcu, &firmware);
    twi = peripheral("twi");
    uart = peripheral("uart");
    spi = peripheral("spi");
    avr_ioctl(mcu, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_echo);
    avr_irq_register_notify(twi->io.irq + TWI_IRQ_OUTPUT, on_twi, NULL);
    avr_irq_register_notify(spi->io.irq + SPI_IRQ_OUTPUT, on_spi, NULL);
    avr_irq_register_notify(uart->io.irq + UART_IRQ_OUTPUT, on_serial_output, NULL);
    avr_irq_register_notify(avr_io_getirq(mcu, AVR_IOCTL_IOPORT_GETIRQ('B'), 0), on_reset_pin, NULL);
    avr_irq_register_notify(
        avr_io_getirq(mcu, AVR_IOCTL_IOPORT_GETIRQ('C'), IOPORT_IRQ_DIRECTION_ALL), on_i2c_directions, NULL);
    write_twi_control = mcu->io[AVR_DATA_TO_IO(TWCR)].w.c;
    mcu->io[AVR_DATA_TO_IO(TWCR)].w.c = on_twi_control;
    mcu->io[AVR_DATA_TO_IO(UDR0)].r.c = correct_uart_read;
    mcu->io[AVR_DATA_TO_IO(PINC)].r.c = read_i2c_pins;
    avr_register_io_write(mcu, SPDR, on_spi_data, NULL);
    avr_register_io_write(mcu, EECR, on_eeprom_control, NULL);
    avr_register_io_write(mcu, GPIOR0, on_mark, NULL);
    avr_cycle_timer_register(mcu, 1, feed_uart, NULL);
    return true;
}

void uno_restart(unsigned bootloader_milliseconds) {
    avr_cycle_count_t now = mcu->cycle;
    end_transfer();
    uno_report("restart");
    avr_reset(mcu);
    mcu->cycle = now;
    /* The reset cleared the ports' registers, but simavr would take a pull-up's level for one that it has passed on. */
    for (int bit = 2; bit < 8; bit++) {
        avr_io_getirq(mcu, AVR_IOCTL_IOPORT_GETIRQ('D'), bit)->value = 0;
        avr_io_getirq(mcu, AVR_IOCTL_IOPORT_GETIRQ('B'), bit - 1)->value = 0;
    }
    bootloader_ends = now + (avr_cycle_count_t)bootloader_milliseconds * CYCLES_PER_MILLISECOND;
    avr_cycle_timer_register(mcu, bootloader_ends - now + 1, feed_uart, NULL);
    memset(&receiver, 0, sizeof receiver);
    twi_byte_started = false;
    spi_byte_started = false;
}

void uno_jam_i2c(jam kind) {
    jammed = kind;
    clocks_while_jammed = 0;
}

void uno_switch(unsigned pin, bool closed) {
    static unsigned grounded;
    unsigned shift = pin < 8 ? 0 : 8;
    char port = pin < 8 ? 'D' : 'B';
    grounded = closed ? grounded | 1u << pin : grounded & ~(1u << pin);
    /* Without this, each write to the port would pull the pin up again. */
    avr_ioport_external_t held_low = {.name = (unsigned char)port & 0x7F, .mask = grounded >> shift & 0xFF};
    avr_ioctl(mcu, AVR_IOCTL_IOPORT_SET_EXTERNAL(port), &held_low);
    bool pulled_up = mcu->data[pin < 8 ? PORTD : PORTB] >> (pin - shift) & 1;
    avr_raise_irq(avr_io_getirq(mcu, AVR_IOCTL_IOPORT_GETIRQ(port), (int)(pin - shift)), !closed && pulled_up);
}

void uno_run(uint64_t until, int last_mark) {
    if (mcu->cycle < bootloader_ends && mcu->cycle < until) {
        mcu->cycle = until < bootloader_ends ? until : bootloader_ends;
        for (uint8_t byte; host.read(&byte);) {
            uno_report_byte("unheard", byte);
        }
    }
    while (mcu->cycle < until) {
        watch_stack();
        int state = avr_run(mcu);
        if (state == cpu_Done || state == cpu_Crashed || newest_mark == last_mark) {
            exit(state == cpu_Crashed);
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

void uno_mark(void) {
    on_mark(mcu, GPIOR0, 0, NULL);
}
