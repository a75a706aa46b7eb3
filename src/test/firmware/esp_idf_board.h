/* Stands in for the calls of ESP-IDF that the example and its bus make. It prints a trace of what reaches a panel at
 * 0x3C, and ends the program after a second of waiting. A structure has those of ESP-IDF's fields that are used.
 */
#ifndef ESP_IDF_BOARD_H
#define ESP_IDF_BOARD_H

#include <assert.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define ESP_ERROR_CHECK(call) assert((call) == ESP_OK)
#define pdMS_TO_TICKS(ms) ((ms) / 10u)

enum { ESP_OK, ESP_FAIL = -1, PANEL_ADDRESS = 0x3C, PINS = 49 };
enum { I2C_CLK_SRC_DEFAULT = 4, I2C_ADDR_BIT_LEN_7 = 0, SPI2_HOST = 1, SPI_DMA_DISABLED = 0 };
enum { GPIO_MODE_INPUT = 1, GPIO_MODE_OUTPUT };

typedef int esp_err_t;
typedef int gpio_num_t;

static bool levels[PINS];
static bool outputs[PINS];
static int dc_pin;
/* Its button is down for a tenth of a second. */
static int pressed_pin = -1;
static int64_t now_us;

static inline int64_t esp_timer_get_time(void) {
    return now_us;
}

static inline void vTaskDelay(uint32_t ticks) {
    assert(ticks > 0);
    now_us += 10000 * (int64_t)ticks;
    if (now_us > 1000000) {
        exit(0);
    }
}

/* It leaves the pin pulled up. */
static inline void gpio_reset_pin(gpio_num_t pin) {
    outputs[pin] = false;
    levels[pin] = true;
}

static inline void gpio_set_direction(gpio_num_t pin, int mode) {
    outputs[pin] = mode == GPIO_MODE_OUTPUT;
}

static inline void gpio_set_level(gpio_num_t pin, uint32_t level) {
    levels[pin] = level != 0;
}

static inline int gpio_get_level(gpio_num_t pin) {
    return levels[pin] && !(pin == pressed_pin && now_us > 500000 && now_us < 600000);
}

static inline void print_bytes(const char *kind, const uint8_t *bytes, size_t count) {
    printf("%s", kind);
    for (size_t i = 0; i < count; i++) {
        printf(" %02X", bytes[i]);
    }
    puts("");
}

typedef struct {
    int i2c_port;
    gpio_num_t sda_io_num, scl_io_num;
    int clk_source;
    uint8_t glitch_ignore_cnt;
    struct {
        bool enable_internal_pullup;
    } flags;
} i2c_master_bus_config_t;

typedef struct {
    int dev_addr_length;
    uint16_t device_address;
    uint32_t scl_speed_hz;
} i2c_device_config_t;

typedef const i2c_master_bus_config_t *i2c_master_bus_handle_t;
typedef i2c_device_config_t *i2c_master_dev_handle_t;

static inline esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config, i2c_master_bus_handle_t *bus) {
    *bus = config;
    return ESP_OK;
}

static inline esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus, const i2c_device_config_t *config,
                                                  i2c_master_dev_handle_t *device) {
    static i2c_device_config_t added;
    printf("# I2C on %d and %d\n", bus->sda_io_num, bus->scl_io_num);
    added = *config;
    *device = &added;
    return config->scl_speed_hz > 0 ? ESP_OK : ESP_FAIL;
}

static inline esp_err_t i2c_master_transmit(i2c_master_dev_handle_t device, const uint8_t *bytes, size_t count, int timeout_ms) {
    if (device->device_address != PANEL_ADDRESS || timeout_ms <= 3) {
        return ESP_FAIL;
    }
    print_bytes("78", bytes, count);
    return ESP_OK;
}

typedef struct {
    int mosi_io_num, miso_io_num, sclk_io_num, quadwp_io_num, quadhd_io_num;
} spi_bus_config_t;

typedef struct {
    int clock_speed_hz, spics_io_num, queue_size;
} spi_device_interface_config_t;

typedef struct {
    size_t length;
    const void *tx_buffer;
} spi_transaction_t;

typedef int *spi_device_handle_t;

static inline esp_err_t spi_bus_initialize(int host, const spi_bus_config_t *config, int dma) {
    printf("# SPI on %d and %d\n", config->sclk_io_num, config->mosi_io_num);
    return host == SPI2_HOST && dma == SPI_DMA_DISABLED ? ESP_OK : ESP_FAIL;
}

static inline esp_err_t spi_bus_add_device(int host, const spi_device_interface_config_t *config, spi_device_handle_t *device) {
    *device = &dc_pin;
    return host == SPI2_HOST && config->clock_speed_hz > 0 && config->queue_size > 0 ? ESP_OK : ESP_FAIL;
}

/* With no DMA, a transaction holds 64 bytes. */
static inline esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction) {
    assert(outputs[*device] && transaction->length <= 8 * 64);
    print_bytes(levels[*device] ? "data" : "cmd", (const uint8_t *)transaction->tx_buffer, transaction->length / 8);
    return ESP_OK;
}

#endif
