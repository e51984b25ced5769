/* Both of QEMU's boards have flash at 0 and RAM here. Everything mutable lives on the stack. */
MEMORY {
  FLASH : ORIGIN = 0, LENGTH = 512K
  RAM : ORIGIN = 0x20000000, LENGTH = 128K
}
ENTRY(reset)
SECTIONS {
  .text : {
    LONG(ORIGIN(RAM) + LENGTH(RAM))
    KEEP(*(.vectors))
    *(.text .text.* .rodata .rodata.*)
  } > FLASH
  .statics : { *(.data .data.* .bss .bss.*) } > RAM
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
ASSERT(SIZEOF(.statics) == 0, "nothing here, the encoders included, may take static RAM")
