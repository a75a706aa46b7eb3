/* Start-up code and the little of a C library that drivers and their tests use. Output and the exit status go through
 * semihosting. Debian's newlib would take 370 MB.
 */
#include <pgmspace.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { WRITE_STRING = 0x04, EXIT = 0x18, EXIT_SUCCEEDED = 0x20026, EXIT_FAILED = 0x20023 };

extern uint8_t stack_top[], data_source[], data_start[], data_end[], bss_end[], irom_source[], irom_start[], irom_end[];

int main(void);

static void call_host(uintptr_t operation, uintptr_t argument) {
    register uintptr_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

static void fail(const char *why) {
    puts(why);
    call_host(EXIT, EXIT_FAILED);
}

static void on_fault(void) {
    fail("fault: an unaligned access, or a plain read of a table");
}

void on_reset(void) {
    memcpy(data_start, data_source, (size_t)(data_end - data_start));
    memset(data_end, 0, (size_t)(bss_end - data_end));
    call_host(EXIT, main() == 0 ? EXIT_SUCCEEDED : EXIT_FAILED);
}

static const struct {
    void *stack;
    void (*handlers[3])(void);
} vectors __attribute__((used, section(".vectors"))) = {stack_top, {on_reset, on_fault, on_fault}};

/* An ESP8266 would read RAM this way too, but an AVR would not. */
uint8_t pgm_read_byte(const void *at) {
    uintptr_t offset = (uintptr_t)at - (uintptr_t)irom_start;
    if (offset >= (uintptr_t)irom_end - (uintptr_t)irom_start) {
        fail("fault: a read from flash of what is no table");
    }
    return irom_source[offset];
}

void *memcpy_P(void *to, const void *from, size_t count) {
    for (size_t i = 0; i < count; i++) {
        ((uint8_t *)to)[i] = pgm_read_byte((const uint8_t *)from + i);
    }
    return to;
}

void *memmove(void *to, const void *from, size_t count) {
    for (size_t i = 0; i < count; i++) {
        size_t at = (uintptr_t)to < (uintptr_t)from ? i : count - 1 - i;
        ((uint8_t *)to)[at] = ((const uint8_t *)from)[at];
    }
    return to;
}

void *memcpy(void *to, const void *from, size_t count) {
    return memmove(to, from, count);
}

void *memset(void *to, int byte, size_t count) {
    for (size_t i = 0; i < count; i++) {
        ((uint8_t *)to)[i] = (uint8_t)byte;
    }
    return to;
}

int memcmp(const void *one, const void *other, size_t count) {
    int difference = 0;
    for (size_t i = 0; i < count && difference == 0; i++) {
        difference = ((const uint8_t *)one)[i] - ((const uint8_t *)other)[i];
    }
    return difference;
}

size_t strlen(const char *text) {
    size_t length = 0;
    while (text[length] != '\0') {
        length++;
    }
    return length;
}

int putchar(int character) {
    static char line[256];
    static size_t length;
    line[length++] = (char)character;
    if (character == '\n' || length == sizeof line - 1) {
        line[length] = '\0';
        length = 0;
        call_host(WRITE_STRING, (uintptr_t)line);
    }
    return character;
}

static void put_text(const char *text) {
    while (*text != '\0') {
        putchar(*text++);
    }
}

int puts(const char *text) {
    put_text(text);
    return putchar('\n');
}

static void put_number(unsigned number, unsigned base, int digits) {
    if (number >= base || digits > 1) {
        put_number(number / base, base, digits - 1);
    }
    putchar("0123456789ABCDEF"[number % base]);
}

/* It knows %s, %d, %u and %X, with zeros in front and with l. */
int printf(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    for (; *format != '\0'; format++) {
        int digits = 0;
        if (*format != '%') {
            putchar(*format);
            continue;
        }
        while (*++format <= '9' || *format == 'l') {
            digits = *format == 'l' ? digits : *format - '0';
        }
        if (*format == 's') {
            put_text(va_arg(arguments, const char *));
            continue;
        }
        unsigned number = va_arg(arguments, unsigned);
        if (*format == 'd' && (int)number < 0) {
            putchar('-');
            number = 0u - number;
        }
        put_number(number, *format == 'X' ? 16 : 10, digits);
    }
    va_end(arguments);
    return 0;
}
