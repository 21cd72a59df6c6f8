; All writing to video memory while the LCD is on.
;
; The picture is tiles 0 to 127, column by column, so a column's 64 rows follow each other. Only the
; first of a row's two bytes is used. The LCD locks video memory for 43 cycles of each line that it draws.

PANEL_IN_MAP    equ VIDEO_MAP + 14 * MAP_WIDTH
DRAWING         equ 3               ; STAT's mode while video memory is locked

; Waits until video memory is free for at least 58 cycles, and leaves interrupts disabled. Changes A.
; The horizontal blank and the next line's start are 71 cycles, but only if the wait sees the blank begin.
macro AwaitBlank
    di
.awaitDrawing\@:
    ldh a,[LY]
    sub FIRST_VBLANK_LINE
    cp 8                            ; not the vertical blank's last lines
    jr c,.free\@
    ldh a,[STAT]
    cpl
    and DRAWING
    jr nz,.awaitDrawing\@
.awaitBlank\@:
    ldh a,[STAT]
    and %10
    jr nz,.awaitBlank\@
.free\@:
endm

; Copies the dirty tiles. That takes about a line for each, so it is mostly over before the LCD reaches the picture.
ShowPicture:
    xor a
    ldh [Ticked],a
    ld h,high(Picture)
.column:
    ld l,DIRTY
    ld a,[hl]
    or a
    call nz,ShowColumn
    inc h
    ldh a,[ColumnsEnd]
    cp h
    jr nz,.column
    ret

; A has the dirty tiles of column H, and HL points at them.
ShowColumn:
    ld [hl],0
    ld b,a
    ld l,FIRST_ROW
    ldh a,[Height]
    cp 32
    ld a,h
    jr z,ShowSmallColumn
    sub high(Picture)               ; a column is half a page of video memory
    ld e,0
    srl a
    rr e
    add a,high(VIDEO_TILES)
    ld d,a
.tile:
    srl b
    jr c,.copy
    ret z
    ld a,l
    add a,8
    ld l,a
    ld a,e
    add a,16
    ld e,a
    jr .tile
.copy:
    AwaitBlank
    rept 8
        ld a,[hl+]
        ld [de],a
        inc e
        inc e
    endr
    ei
    jr .tile

; On the small grid, four rows of a column are two tiles side by side.
ShowSmallColumn:
    sub high(Picture) - high(VIDEO_TILES)
    ld d,a
    ld a,b
.tiles:
    srl a
    jr c,.copy
    ret z
    rept 4
        inc l
    endr
    jr .tiles
.copy:
    push af
    ld a,l
    add a,a
    add a,a                         ; drops FIRST_ROW, and gives each row four bytes
    ld e,a
    ld b,high(Doubled)
    push hl
    call ShowDoubledTile
    pop hl
    ld a,e
    add a,128 - 16
    ld e,a
    inc b
    call ShowDoubledTile
    pop af
    jr .tiles

; Shows four rows from HL twice each at DE, through the table at page B.
ShowDoubledTile:
    AwaitBlank
    rept 4
        ld a,[hl+]
        ld c,a
        ld a,[bc]
        ld [de],a
        inc e
        inc e
        ld [de],a
        inc e
        inc e
    endr
    reti

; Shows the panel at HL below the picture.
ShowPanel:
    ld de,PANEL_IN_MAP
    ld b,PANEL_SIZE / 8
.next:
    AwaitBlank
    rept 8
        ld a,[hl+]
        ld [de],a
        inc de
    endr
    ei
    dec b
    jr nz,.next
    ret
