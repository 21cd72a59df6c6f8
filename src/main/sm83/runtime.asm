; The interpreter on an exported Game Boy cartridge. The build assembles it with chip8.build.sm83,
; and an export fills in the room that game.asm leaves.
;
; Cycles are machine cycles. The Game Boy has 114 in a line of its screen, and 17,556 in a frame.

    org $0000
Signature:
    ds 8                            ; by which an export knows a file that it may replace

    org $0048                       ; the LCD's interrupt
    jp Tick

    org $0100
    nop
    jp PowerOn
    org $0150                       ; an export writes the header up to here

    include hardware.asm
    include macros.asm

    include boot.asm
    include frame.asm
    include input.asm
    include decode.asm
    include control.asm
    include arithmetic.asm
    include transfers.asm
    include sprites.asm
    include picture.asm
    include video.asm
    include battery.asm

    include tables.asm
    include game.asm
    org $8000                       ; all of that must fit in the ROM

    include ram.asm
