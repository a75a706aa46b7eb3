/* Stand-ins for the calls that the bus adapters make, with the signatures and results that each SDK documents. They
 * print a trace of what reaches the panel. Only address 0x3C answers; D/C is pin 9 and chip select pin 10.
 */
#ifndef STAND_IN_SDKS_H
#define STAND_IN_SDKS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { PANEL_ADDRESS = 0x3C, PIN_DC = 9, PIN_CS = 10 };

static bool levels[16];
static bool outputs[16];
static unsigned long waited_ms;

static inline void print_bytes(const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        printf(" %02X", bytes[i]);
    }
    puts("");
}

static inline bool on_i2c(unsigned address, int first, const uint8_t *bytes, size_t count) {
    if (address == PANEL_ADDRESS) {
        printf(first < 0 ? "%02X" : "%02X %02X", address << 1, first);
        print_bytes(bytes, count);
    }
    return address == PANEL_ADDRESS;
}

static inline void on_spi(const uint8_t *bytes, size_t count) {
    if (!levels[PIN_CS] && outputs[PIN_DC]) {
        printf(levels[PIN_DC] ? "data" : "cmd");
        print_bytes(bytes, count);
    }
}

/* Pico SDK */
typedef struct i2c_inst i2c_inst_t;
typedef struct spi_inst spi_inst_t;
enum { GPIO_OUT = 1, PICO_ERROR_GENERIC = -1 };

static inline int i2c_write_timeout_us(i2c_inst_t *i2c, uint8_t address, const uint8_t *bytes, size_t count, bool no_stop,
                                       unsigned timeout_us) {
    return !no_stop && timeout_us > 3000 && on_i2c(address, -1, bytes, count) ? (int)count : PICO_ERROR_GENERIC;
}

static inline int spi_write_blocking(spi_inst_t *spi, const uint8_t *bytes, size_t count) {
    on_spi(bytes, count);
    return (int)count;
}

static inline void gpio_init(unsigned pin) {
    levels[pin] = outputs[pin] = false;
}

static inline void gpio_set_dir(unsigned pin, bool out) {
    outputs[pin] = out;
}

static inline void gpio_put(unsigned pin, bool level) {
    levels[pin] = level;
}

static inline void sleep_ms(uint32_t ms) {
    waited_ms += ms;
}

/* STM32 HAL */
#define HAL_I2C_MODULE_ENABLED
#define HAL_SPI_MODULE_ENABLED
typedef struct i2c_handle I2C_HandleTypeDef;
typedef struct spi_handle SPI_HandleTypeDef;
typedef struct gpio_port GPIO_TypeDef;
typedef enum { HAL_OK, HAL_ERROR } HAL_StatusTypeDef;
typedef enum { GPIO_PIN_RESET, GPIO_PIN_SET } GPIO_PinState;
enum { I2C_MEMADD_SIZE_8BIT = 1 };

static inline HAL_StatusTypeDef HAL_I2C_Mem_Write(I2C_HandleTypeDef *i2c, uint16_t shifted_address, uint16_t memory_address,
                                                  uint16_t address_size, uint8_t *bytes, uint16_t count, uint32_t timeout_ms) {
    return address_size == 1 && timeout_ms > 3 && on_i2c(shifted_address >> 1, memory_address, bytes, count) ? HAL_OK : HAL_ERROR;
}

static inline HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t count, uint32_t timeout_ms) {
    on_spi(bytes, count);
    return HAL_OK;
}

static inline void HAL_GPIO_WritePin(GPIO_TypeDef *port, uint16_t pin, GPIO_PinState state) {
    outputs[pin] = true;
    levels[pin] = state == GPIO_PIN_SET;
}

static inline void HAL_Delay(uint32_t ms) {
    waited_ms += ms;
}

/* ESP-IDF, at its usual 100 ticks a second. An I2C device is its address. */
#define pdMS_TO_TICKS(ms) ((ms) / 10u)
typedef int esp_err_t;
typedef int gpio_num_t;
typedef unsigned *i2c_master_dev_handle_t;
typedef struct spi_device *spi_device_handle_t;
typedef struct {
    size_t length;
    const void *tx_buffer;
} spi_transaction_t;
enum { ESP_OK = 0, ESP_FAIL = -1, GPIO_MODE_OUTPUT = 2 };

static inline esp_err_t i2c_master_transmit(i2c_master_dev_handle_t device, const uint8_t *bytes, size_t count, int timeout_ms) {
    return timeout_ms > 3 && on_i2c(*device, -1, bytes, count) ? ESP_OK : ESP_FAIL;
}

static inline esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction) {
    on_spi((const uint8_t *)transaction->tx_buffer, transaction->length / 8);
    return ESP_OK;
}

static inline void gpio_reset_pin(gpio_num_t pin) {
    outputs[pin] = false;
}

static inline void gpio_set_direction(gpio_num_t pin, int mode) {
    outputs[pin] = mode == GPIO_MODE_OUTPUT;
}

static inline void gpio_set_level(gpio_num_t pin, uint32_t level) {
    levels[pin] = level != 0;
}

/* The first tick may be all but over. */
static inline void vTaskDelay(uint32_t ticks) {
    waited_ms += ticks == 0 ? 0 : 10 * (ticks - 1);
}

/* Linux, with its own headers. */
#include <linux/i2c-dev.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

static unsigned long linux_address;

static inline int stand_in_ioctl(int file, unsigned long request, unsigned long argument) {
    linux_address = argument;
    return request == I2C_SLAVE ? 0 : -1;
}

#define ioctl stand_in_ioctl
#define write(file, bytes, count) (on_i2c((unsigned)linux_address, -1, bytes, count) ? (ssize_t)(count) : -1)
#define poll(files, count, ms) (waited_ms += (ms), 0)

#endif
