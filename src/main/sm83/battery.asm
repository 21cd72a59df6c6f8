; What outlasts the power: the flag registers, and a seed that makes each game another.
; The battery RAM is open only while it is used, as losing power could otherwise damage it.

Mark:
    db $43, $48, $38, 1             ; "CH8", and the version of this layout

LoadBattery:
    ld hl,Saved
    ld de,Kept
    call CopyBattery
    call CheckMark
    call nz,KeepFirstValues
    ld hl,KeptSeed
    Test SeedIsFixed
    jr z,.seed
    ld hl,FirstSeed
.seed:
    ld de,Seed
    ld b,4
    call CopyBytes
    ld hl,KeptSeed + 1              ; a step of 256 already changes the first random number
    inc [hl]
    jr nz,SaveBattery
    inc hl
    inc [hl]

SaveBattery:
    ld hl,Kept
    ld de,Saved
CopyBattery:
    ld a,RAM_OPEN
    ld [RAM_GATE],a
    ld b,SAVED_SIZE
    call CopyBytes
    xor a
    ld [RAM_GATE],a
    ret

; Sets Z if the battery RAM held our data.
CheckMark:
    ld hl,Mark
    ld de,KeptMark
    ld b,4
.next:
    ld a,[de]
    cp [hl]
    ret nz
    inc de
    inc hl
    dec b
    jr nz,.next
    ret

KeepFirstValues:
    ld hl,Mark
    ld de,KeptMark
    ld b,4
    call CopyBytes
    ld hl,Flags
    ld b,1
    call ClearSixteens
    ld hl,FirstSeed
    ld de,KeptSeed
    ld b,4
    jp CopyBytes

SAVE_FLAGS:                         ; FX75
    push de
    ld hl,V0
    ld de,Flags
    call CopyUpToX
    call SaveBattery
    pop de
    jp Next

LOAD_FLAGS:                         ; FX85
    push de
    ld hl,Flags
    ld de,V0
    call CopyUpToX
    pop de
    jp Next

CopyUpToX:
    ld a,c
    sub low(V0) - 1
    ld b,a
    jp CopyBytes
