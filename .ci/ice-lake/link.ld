ENTRY(boot)
SECTIONS {
    .image 0x7C00 : { KEEP(*(.boot)) *(.text* .rodata* .data* .got* .bss*) }
    ASSERT(SIZEOF(.image) <= 128 * 512, "the boot sector loads only 127 more")
    /DISCARD/ : { *(.eh_frame* .note*) }
}
