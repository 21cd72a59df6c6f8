; Fetching and decoding. An export makes the tables from the desktop's own instruction table, chip8.core.Op,
; so each instruction's routine is named as its row is there.
;
; A routine is given the low address of VX in C, the instruction's second byte in B, and the next
; instruction's address in DE. It ends by jumping to Next.

Skip:
    inc de
    AdvanceDE
Next:
    ld hl,Budget
    dec [hl]
    jp z,RoundSpent
Fetch:
    ld a,[de]
    AdvanceDE
    ld l,a
    and $0F
    or low(V0)
    ld c,a
    ld a,[de]
    AdvanceDE
    ld b,a
    ld h,high(ByFirstByte)
    JumpByTable

; For the first digits after which the second byte tells the instruction.
macro Family
Family\1:
    ld h,high(BySecondByte\1)
    ld l,b
    JumpByTable
endm
    Family 0
    Family 5
    Family 8
    Family 9
    Family E
    Family F
