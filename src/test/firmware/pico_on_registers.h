/* Stands in for the calls of the Pico SDK that the example and its bus make, on the RP2040's own registers. The SDK is
 * not packaged. Clocks and resets are left out, as the simulator needs neither.
 */
#ifndef PICO_ON_REGISTERS_H
#define PICO_ON_REGISTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define REGISTER(base, offset) (*(volatile uint32_t *)((uintptr_t)(base) + (offset)))
#define IO_BANK 0x40014000u
#define PADS 0x4001C000u
#define TIMER 0x40054000u
#define SIO 0xD0000000u

typedef struct i2c_inst i2c_inst_t;
typedef struct spi_inst spi_inst_t;
#define i2c0 ((i2c_inst_t *)0x40044000u)
#define spi0 ((spi_inst_t *)0x4003C000u)

enum { GPIO_OUT = 1, GPIO_FUNC_SPI = 1, GPIO_FUNC_I2C = 3, GPIO_FUNC_SIO = 5 };
enum { PICO_ERROR_GENERIC = -1, PICO_ERROR_TIMEOUT = -2, SYSTEM_HZ = 125000000 };

enum { SIO_IN = 0x04, SIO_OUT_SET = 0x14, SIO_OUT_CLEAR = 0x18, SIO_ENABLE_SET = 0x24, SIO_ENABLE_CLEAR = 0x28 };
enum { PAD_PULL_DOWN = 1 << 2, PAD_PULL_UP = 1 << 3, PAD_INPUT = 1 << 6, TIMER_RAW_LOW = 0x28 };
enum { IC_CON = 0x00, IC_TAR = 0x04, IC_DATA_CMD = 0x10, IC_FS_SCL_HCNT = 0x1C, IC_FS_SCL_LCNT = 0x20 };
enum { IC_RAW_INTR_STAT = 0x34, IC_CLR_INTR = 0x40, IC_ENABLE = 0x6C, IC_STATUS = 0x70 };
enum { IC_FAST_MASTER = 0x65, IC_HAS_ROOM = 1 << 1, IC_ABORTED = 1 << 6, IC_STOP = 1 << 9 };
enum { SSP_CR0 = 0x00, SSP_CR1 = 0x04, SSP_DATA = 0x08, SSP_STATUS = 0x0C, SSP_PRESCALE = 0x10 };
enum { SSP_8_BITS = 7, SSP_ENABLED = 1 << 1, SSP_HAS_RECEIVED = 1 << 2 };

static inline uint32_t get_absolute_time(void) {
    return REGISTER(TIMER, TIMER_RAW_LOW);
}

static inline uint32_t to_ms_since_boot(uint32_t microseconds) {
    return microseconds / 1000;
}

static inline void sleep_ms(uint32_t ms) {
    for (uint32_t start = get_absolute_time(); get_absolute_time() - start < 1000 * ms;) {
    }
}

static inline void gpio_set_function(unsigned pin, unsigned function) {
    REGISTER(PADS, 4 + 4 * pin) |= PAD_INPUT;
    REGISTER(IO_BANK, 4 + 8 * pin) = function;
}

static inline void gpio_pull_up(unsigned pin) {
    REGISTER(PADS, 4 + 4 * pin) = (REGISTER(PADS, 4 + 4 * pin) & ~(uint32_t)PAD_PULL_DOWN) | PAD_PULL_UP;
}

static inline void gpio_put(unsigned pin, bool level) {
    REGISTER(SIO, level ? SIO_OUT_SET : SIO_OUT_CLEAR) = 1u << pin;
}

static inline bool gpio_get(unsigned pin) {
    return REGISTER(SIO, SIO_IN) >> pin & 1;
}

static inline void gpio_set_dir(unsigned pin, bool out) {
    REGISTER(SIO, out ? SIO_ENABLE_SET : SIO_ENABLE_CLEAR) = 1u << pin;
}

static inline void gpio_init(unsigned pin) {
    gpio_set_dir(pin, false);
    gpio_put(pin, false);
    gpio_set_function(pin, GPIO_FUNC_SIO);
}

static inline void i2c_init(i2c_inst_t *i2c, uint32_t hz) {
    REGISTER(i2c, IC_CON) = IC_FAST_MASTER;
    REGISTER(i2c, IC_FS_SCL_HCNT) = REGISTER(i2c, IC_FS_SCL_LCNT) = SYSTEM_HZ / 2 / hz;
}

static inline int i2c_write_timeout_us(i2c_inst_t *i2c, uint8_t address, const uint8_t *bytes, size_t count, bool no_stop,
                                       uint32_t timeout_us) {
    REGISTER(i2c, IC_ENABLE) = 0;
    REGISTER(i2c, IC_TAR) = address;
    REGISTER(i2c, IC_ENABLE) = 1;
    (void)REGISTER(i2c, IC_CLR_INTR);
    size_t sent = 0;
    for (uint32_t start = get_absolute_time(); !(REGISTER(i2c, IC_RAW_INTR_STAT) & IC_STOP);) {
        if (get_absolute_time() - start > timeout_us) {
            return PICO_ERROR_TIMEOUT;
        }
        if (sent < count && REGISTER(i2c, IC_STATUS) & IC_HAS_ROOM) {
            REGISTER(i2c, IC_DATA_CMD) = bytes[sent] | (sent == count - 1 && !no_stop ? IC_STOP : 0);
            sent++;
        }
    }
    return REGISTER(i2c, IC_RAW_INTR_STAT) & IC_ABORTED ? PICO_ERROR_GENERIC : (int)count;
}

static inline void spi_init(spi_inst_t *spi, uint32_t hz) {
    REGISTER(spi, SSP_PRESCALE) = 2;
    REGISTER(spi, SSP_CR0) = (SYSTEM_HZ / 2 / hz) << 8 | SSP_8_BITS;
    REGISTER(spi, SSP_CR1) = SSP_ENABLED;
}

static inline int spi_write_blocking(spi_inst_t *spi, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        REGISTER(spi, SSP_DATA) = bytes[i];
        while (!(REGISTER(spi, SSP_STATUS) & SSP_HAS_RECEIVED)) {
        }
        (void)REGISTER(spi, SSP_DATA);
    }
    return (int)count;
}

#endif
