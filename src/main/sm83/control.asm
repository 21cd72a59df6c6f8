; The instructions that choose what runs next.

JUMP:                               ; 1NNN
    ld a,c
    IntoMemory
    ld d,a
    ld e,b
    jp Next

JUMP_OFFSET:                        ; BNNN
    Test JumpsByVx
    ldh a,[V0]
    jr z,.add
    ldh a,[c]
.add:
    add a,b
    ld e,a
    ld a,c
    adc a,0
    IntoMemory
    ld d,a
    jp Next

CALL:                               ; 2NNN
    ld a,[StackTop]
    cp low(StackTop)
    call z,MakeRoomOnStack
    ld h,high(Stack)
    ld l,a
    ld [hl],e
    inc l
    ld [hl],d
    add a,2
    ld [StackTop],a
    jr JUMP

; Drops the oldest entry, and returns the low address of the last in A; or ends the program.
MakeRoomOnStack:
    Test StackCycles
    ld hl,OverflowPanel
    jp z,Finish
    push bc
    push de
    ld de,Stack
    ld hl,Stack + 2
    ld b,30
    call CopyBytes
    ld a,e
    pop de
    pop bc
    ret

RETURN:                             ; 00EE
    ld a,[StackTop]
    sub 2
    ld hl,UnderflowPanel
    jp c,Finish
    ld [StackTop],a
    ld h,high(Stack)
    ld l,a
    ld e,[hl]
    inc l
    ld d,[hl]
    jp Next

SKIP_IF_EQUAL:                      ; 5XY0
    PointAtVY
    ld b,[hl]
SKIP_IF_BYTE:                       ; 3XNN
    ldh a,[c]
    cp b
    jp nz,Next
    jp Skip

SKIP_UNLESS_EQUAL:                  ; 9XY0
    PointAtVY
    ld b,[hl]
SKIP_UNLESS_BYTE:                   ; 4XNN
    ldh a,[c]
    cp b
    jp z,Next
    jp Skip

SKIP_IF_KEY:                        ; EX9E
    call TestKey
    jp z,Next
    jp Skip

SKIP_UNLESS_KEY:                    ; EXA1
    call TestKey
    jp nz,Next
    jp Skip

; Clears Z if the key in VX's low four bits is down.
TestKey:
    ldh a,[c]
    ld l,a
    ld h,high(BitOfKey)
    ldh a,[Keys]
    bit 3,l
    jr z,.test
    ldh a,[Keys + 1]
.test:
    and [hl]
    ret

AWAIT_KEY:                          ; FX0A
    ld a,c
    ld [WaitingFor],a
    jp EndFrame

STRAY_RETURN:                       ; some EXNN and FXNN, which do nothing on a VIP
    jp Next

EXIT:                               ; 00FD
    ld hl,EndedPanel
    jp Finish

MACHINE_CODE:                       ; 0NNN
    ld hl,MachineCodePanel
    jp Finish

UNDEFINED:
    ld hl,UndefinedPanel
    jp Finish
