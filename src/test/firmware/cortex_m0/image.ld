/* A Cortex-M0 with 16 KB of RAM. Its flash starts at the symbol "flash_start", which the command line defines. */
ENTRY(on_reset)
stack_top = 0x20004000;

SECTIONS {
    .text flash_start : { KEEP(*(.vectors)) *(.text*) *(.rodata*) . = ALIGN(4); }
    .data 0x20000000 : AT(ADDR(.text) + SIZEOF(.text)) { data_start = .; *(.data*) . = ALIGN(4); data_end = .; }
    data_source = LOADADDR(.data);

    /* What pgmspace.h puts here is linked at an address with no memory, so that a plain read of it faults. */
    .irom 0x60000000 : AT(data_source + SIZEOF(.data)) { irom_start = .; *(.irom.text*) irom_end = .; }
    irom_source = LOADADDR(.irom);

    .bss data_end (NOLOAD) : AT(data_end) { *(.bss*) . = ALIGN(4); bss_end = .; }
    ASSERT(bss_end + 2048 <= stack_top, "Too little RAM is left for the stack.")
    /DISCARD/ : { *(.ARM.exidx*) }
}
