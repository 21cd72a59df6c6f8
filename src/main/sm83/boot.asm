; Power-on.

SQUARE_WAVE     equ %10000000
SECOND_CHANNEL  equ %00100010       ; on both sides
BUZZER_PERIOD   equ 2048 - 131072 / 440
SHADES          equ %01101100       ; colours 0 to 3 are white, black, dark and light
TICK_LINE       equ 104             ; the first below the picture
ON_TICK_LINE    equ %01000000
LCD_ON          equ %10010001       ; only the background, with its tiles from $8000

PowerOn:
    di
    ld sp,CpuStack
.awaitVblank:                       ; switching the LCD off at any other time can harm it
    ldh a,[LCDC]
    add a,a
    jr nc,.isOff
    ldh a,[LY]
    cp FIRST_VBLANK_LINE
    jr c,.awaitVblank
.isOff:
    xor a
    ldh [LCDC],a

    ld c,low(RowCollided)           ; all high RAM, and IE
.clearHighRam:
    ldh [c],a
    inc c
    jr nz,.clearHighRam

    ld hl,Picture
    ld b,(CpuStack - Picture) / 16 - 1      ; stops short of the return address
    call ClearSixteens
    ld hl,CpuStack
    ld b,(Picture + COLUMNS * 256 - CpuStack) / 16
    call ClearSixteens
    ld hl,VIDEO_TILES
    ld b,128
    call ClearSixteens
    ld de,VIDEO_TILES + 128 * 16
    ld hl,SurroundTiles
    ld b,128
    call CopySixteens
    ld de,VIDEO_MAP
    ld hl,ScreenMap
    ld b,18 * MAP_WIDTH / 16
    call CopySixteens
    ld de,Memory
    ld hl,BootMemory
    ld b,0
    call CopySixteens

    call LoadBattery
    ld hl,LowResolution
    call UseResolution
    call ReadButtons                ; what is held from before is no new press
    ld [Buttons],a
    ld a,high(Memory)
    ldh [Index + 1],a

    ld a,$80
    ldh [NR52],a
    ld a,$77
    ldh [NR50],a
    ld a,SECOND_CHANNEL
    ldh [NR51],a
    ld a,SQUARE_WAVE
    ldh [NR21],a
    ld a,low(BUZZER_PERIOD)
    ldh [NR23],a
    xor a
    call SetBuzzer

    xor a
    ldh [SCX],a
    ldh [SCY],a
    ld a,SHADES
    ldh [BGP],a
    ld a,TICK_LINE
    ldh [LYC],a
    ld a,ON_TICK_LINE
    ldh [STAT],a
    ld a,LCD_ON
    ldh [LCDC],a
    xor a                           ; a write to STAT can raise a false interrupt
    ldh [IF],a
    ld a,LCD_INTERRUPT
    ldh [IE],a
    ei

    ld hl,EntryPoint
    ld a,[hl+]
    ld e,a
    ld d,[hl]
    jp BeginFrame

; Clears 16 * B bytes from HL.
ClearSixteens:
    xor a
.next:
    rept 16
        ld [hl+],a
    endr
    dec b
    jr nz,.next
    ret

; Copies 16 * B bytes from HL to DE, which is a multiple of 16. 0 stands for 256.
CopySixteens:
    rept 15
        ld a,[hl+]
        ld [de],a
        inc e
    endr
    ld a,[hl+]
    ld [de],a
    inc de
    dec b
    jr nz,CopySixteens
    ret

; Copies B bytes from HL to DE.
CopyBytes:
    ld a,[hl+]
    ld [de],a
    inc de
    dec b
    jr nz,CopyBytes
    ret
