; The instructions that compute in V0 to VF.

COPY:                               ; 8XY0
    PointAtVY
    ld b,[hl]
SET_BYTE:                           ; 6XNN
    ld a,b
    ldh [c],a
    jp Next

ADD_BYTE:                           ; 7XNN
    ldh a,[c]
    add a,b
    ldh [c],a
    jp Next

OR:                                 ; 8XY1
    PointAtVY
    ldh a,[c]
    or [hl]
    jr StoreLogical

AND:                                ; 8XY2
    PointAtVY
    ldh a,[c]
    and [hl]
    jr StoreLogical

XOR:                                ; 8XY3
    PointAtVY
    ldh a,[c]
    xor [hl]
StoreLogical:
    ldh [c],a
    Test ResetsVf
    jp z,Next
    xor a
    ldh [VF],a
    jp Next

ADD:                                ; 8XY4
    PointAtVY
    ldh a,[c]
    add a,[hl]
StoreWithCarry:                     ; VF is written last, in case it is VX
    ldh [c],a
    ld a,0
    rla
    ldh [VF],a
    jp Next

SUBTRACT:                           ; 8XY5
    PointAtVY
    ldh a,[c]
    sub [hl]
    ccf
    jr StoreWithCarry

SUBTRACT_FROM:                      ; 8XY7
    PointAtVY
    ldh a,[c]
    ld b,a
    ld a,[hl]
    sub b
    ccf
    jr StoreWithCarry

SHIFT_RIGHT:                        ; 8XY6
    call LoadForShift
    srl a
    jr StoreWithCarry

SHIFT_LEFT:                         ; 8XYE
    call LoadForShift
    add a,a
    jr StoreWithCarry

LoadForShift:
    Test ShiftsVx
    ldh a,[c]
    ret nz
    PointAtVY
    ld a,[hl]
    ret

; Adds the next byte of a product, with the carry, to a register.
macro AddMultiple
    ld a,\1
    adc a,[hl]
    ld \1,a
    inc h
endm

; Points HL at the product of one of the seed's bytes, and clears the carry.
macro PointAtMultiple
    ldh a,[Seed + \1]
    or a
    ld l,a
    ld h,high(Multiples)
endm

INCREMENT       equ 1013904223

RANDOM_BYTE:                        ; CXNN, by the desktop's generator: Seed * 1664525 + INCREMENT, summed in BCDE
    push bc
    push de
    ld bc,INCREMENT >> 16
    ld de,INCREMENT & $FFFF
    PointAtMultiple 0
    AddMultiple e
    AddMultiple d
    AddMultiple c
    AddMultiple b
    PointAtMultiple 1
    AddMultiple d
    AddMultiple c
    AddMultiple b
    PointAtMultiple 2
    AddMultiple c
    AddMultiple b
    PointAtMultiple 3
    AddMultiple b
    StoreWord Seed, d, e
    StoreWord Seed + 2, b, c
    ld a,b
    pop de
    pop bc
    and b
    ldh [c],a
    jp Next
