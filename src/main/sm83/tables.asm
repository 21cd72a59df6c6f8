; Tables that are the same for every game. Each takes whole pages, so a register can index it.

    align 256

; For each distance from 0 to 7, two pages: what a sprite's byte leaves in its first column, and in the next.
macro ShiftedColumns
    table 256, n >> \1
    table 256, n << 8 - \1
endm
Shifted:
    ShiftedColumns 0
    ShiftedColumns 1
    ShiftedColumns 2
    ShiftedColumns 3
    ShiftedColumns 4
    ShiftedColumns 5
    ShiftedColumns 6
    ShiftedColumns 7

; A page with eight of the sixteen pixels that a byte doubles to: those that stand this many from their right end.
macro DoubledPage
    table 256, 3 * ((n & 1) + (n & 2) * 2 + (n & 4) * 4 + (n & 8) * 8 + (n & 16) * 16 + (n & 32) * 32 + (n & 64) * 64 + (n & 128) * 128) << 8 >> 8 + \1
endm

; As Shifted, with each pixel twice. For each even distance there are three columns, and a spare page.
macro DoubledColumns
    DoubledPage \1 + 8
    DoubledPage \1
    DoubledPage \1 - 8
    ds 256
endm
Doubled:
    DoubledColumns 0
    DoubledColumns 2
    DoubledColumns 4
    DoubledColumns 6

; By the low address of a row: the bits of its tile and of those below; then those of all tiles that have a row above it.
macro MasksOfTiles
    table 256, $FF << (n & $7F) / \1
    table 256, (1 << ((n & $7F) + \1 - 1) / \1) - 1
endm
SmallTileMasks:
    MasksOfTiles 4
LargeTileMasks:
    MasksOfTiles 8

; The four bytes of each byte's product with the random generator's multiplier, the lowest first.
Multiples:
    table 4 * 256, low(n) * 1664525 >> 8 * high(n)

BitOfKey:
    table 256, 1 << (n & 7)
