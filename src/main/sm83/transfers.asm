; The instructions for I, memory and the timers.

POINT:                              ; ANNN
    ld h,c
    ld l,b
StoreIndex:                         ; from the low 12 bits of HL
    ld a,l
    ldh [Index],a
    ld a,h
    IntoMemory
    ldh [Index + 1],a
    jp Next

ADD_TO_I:                           ; FX1E
    LoadWord h, l, Index
    ldh a,[c]
    ld c,a
    ld b,0
    add hl,bc
    jr StoreIndex

POINT_AT_LARGE_DIGIT:               ; FX30
    ld hl,LargeDigits
    jr PointAtDigit

POINT_AT_DIGIT:                     ; FX29
    ld hl,SmallDigits
PointAtDigit:
    ldh a,[c]
    and $0F
    add a,a
    ld c,a
    ld b,0
    add hl,bc
    ld a,[hl+]
    ld h,[hl]
    ld l,a
    jr StoreIndex

SAVE:                               ; FX55
    LoadWord h, l, Index
    call SaveRegisters
    jr MoveIndex

LOAD:                               ; FX65
    LoadWord h, l, Index
    call LoadRegisters
MoveIndex:                          ; HL is past the last byte
    Test IndexMoves
    jp z,Next
    Test IndexStopsShort
    jr z,StoreIndex
    dec hl
    jr StoreIndex

; Copies V0 to VX into Memory from HL.
SaveRegisters:
    ld b,c
    ld c,low(V0) - 1
.next:
    inc c
    ldh a,[c]
    ld [hl+],a
    res 4,h
    ld a,c
    cp b
    jr nz,.next
    ret

; Copies V0 to VX out of Memory from HL.
LoadRegisters:
    ld b,c
    ld c,low(V0) - 1
.next:
    inc c
    ld a,[hl+]
    res 4,h
    ldh [c],a
    ld a,c
    cp b
    jr nz,.next
    ret

SAVE_DECIMAL:                       ; FX33
    LoadWord h, l, Index
    ldh a,[c]
    ld b,100
    call SaveDigit
    ld b,10
    call SaveDigit
    ld [hl],a
    jp Next

; Stores A / B at HL, which moves on, and leaves the remainder in A.
SaveDigit:
    ld c,-1
.subtract:
    inc c
    sub b
    jr nc,.subtract
    add a,b
    ld [hl],c
    inc hl
    res 4,h
    ret

READ_DELAY:                         ; FX07
    ldh a,[DelayTimer]
    ldh [c],a
    jp Next

SET_DELAY:                          ; FX15
    ldh a,[c]
    ldh [DelayTimer],a
    jp Next

SET_SOUND:                          ; FX18
    ldh a,[c]
    ldh [SoundTimer],a
    jp Next
