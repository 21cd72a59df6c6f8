; Short sequences that are too hot to be calls.
;
; An address of the CHIP-8 machine is kept as a pointer into Memory, from $C000 to $CFFF.

; Moves DE to the next byte of Memory, or from its end to its start.
macro AdvanceDE
    inc de
    res 4,d
endm

; Loads two registers, high and low, from a word in high RAM.
macro LoadWord
    ldh a,[\3]
    ld \2,a
    ldh a,[\3 + 1]
    ld \1,a
endm

; Stores two registers, high and low, as a word in high RAM.
macro StoreWord
    ld a,\3
    ldh [\1],a
    ld a,\2
    ldh [\1 + 1],a
endm

; Turns the low four bits of A into the high byte of a pointer into Memory.
macro IntoMemory
    and $0F
    or high(Memory)
endm

; Points HL at VY, for the instruction whose second byte is in B.
macro PointAtVY
    ld a,b
    swap a
    and $0F
    or low(V0)
    ld l,a
    ld h,high(V0)
endm

; Jumps to entry L of a table with its low bytes in page H, and its high bytes in the next.
macro JumpByTable
    ld a,[hl]
    inc h
    ld h,[hl]
    ld l,a
    jp hl
endm

; Sets Z if a byte of game.asm or of RAM is 0.
macro Test
    ld a,[\1]
    or a
endm
