# A boot sector that loads the rest of the disk, enters 64-bit mode with AVX-512 enabled, and calls `main`.
.section .boot, "ax"
.code16
.global boot
boot:
    cli
    xor ax, ax
    mov ds, ax
    mov ss, ax
    mov sp, 0x7C00
    mov ah, 0x42
    mov si, offset disk_request
    int 0x13

    # One 2 MiB page maps all that we use to itself.
    mov dword ptr [0x1000], 0x2003
    mov dword ptr [0x2000], 0x3003
    mov dword ptr [0x3000], 0x83
    mov eax, 0x1000
    mov cr3, eax
    mov eax, 0x40620    # PAE, OSFXSR, OSXMMEXCPT and OSXSAVE
    mov cr4, eax
    mov ecx, 0xC0000080 # EFER
    mov eax, 0x100      # long mode
    xor edx, edx
    wrmsr
    lgdt [segments]
    mov eax, 0x80000013 # paging and protection
    mov cr0, eax
    .byte 0xEA          # a far jump
    .word long_mode, 8

.code64
long_mode:
    xor ecx, ecx
    mov eax, 0xE7       # x87, SSE, AVX and the three parts of AVX-512's state
    xsetbv
    mov esp, 0x80000
    call main

disk_request:
    .word 16, 127, 0, 0x7E0
    .quad 1
segments:
    .word 15
    .long segments
    .word 0
    .quad 0x00209A0000000000
.org 510
.word 0xAA55

# The compiler expects these of a C library.
.text
.global memcpy, memset
memcpy:
    mov rax, rdi
    mov rcx, rdx
    rep movsb
    ret
memset:
    mov r8, rdi
    mov eax, esi
    mov rcx, rdx
    rep stosb
    mov rax, r8
    ret
