/* For cross compilers that come with no C library. cortex_m0/start.c has the functions. */
#ifndef BARE_STDIO_H
#define BARE_STDIO_H

int putchar(int character);
int puts(const char *text);
int printf(const char *format, ...);

#endif
