; The instructions that change the whole picture.

; The grids, each as LastX, Height, ColumnsEnd, TileMasks, Doubles and CountsRows.
SmallGrid:      db 63, 32, high(Picture) + 8, high(SmallTileMasks), 0, 0
LargeGrid:      db 127, 64, high(Picture) + 16, high(LargeTileMasks), 0, 0
Hp48LowGrid:    db 127, 64, high(Picture) + 16, high(LargeTileMasks), 1, 0
Hp48HighGrid:   db 127, 64, high(Picture) + 16, high(LargeTileMasks), 0, 1

LORES:                              ; 00FE
    ld hl,LowResolution
    jr SwitchResolution

HIRES:                              ; 00FF
    ld hl,HighResolution
SwitchResolution:
    push de
    call UseResolution
    ld hl,RowCollided               ; CountCollisions expects it to be clear
    ld b,4
    call ClearSixteens
    pop de
    Test SwitchClears
    jp z,Next
    call ClearPicture
    call MarkAllDirty               ; the other grid's tiles lie elsewhere
    jp Next

; HL points at one of game.asm's resolutions.
UseResolution:
    ld a,[hl+]
    ld e,a
    ld a,[hl+]
    ld d,a
    ld a,[hl]
    ldh [DrawingWaits],a
    ld h,d
    ld l,e
    ld de,Grid
    ld b,GRID_SIZE
    jp CopyBytes

CLEAR:                              ; 00E0
    call ClearPicture
    jp Next

; Many games clear in every frame, so only the tiles that were drawn on count as changed.
ClearPicture:
    ld h,high(Picture)
.column:
    ld l,USED
    ld a,[hl]
    or a
    jr z,.next
    ld [hl],0
    dec l
    or [hl]                         ; DIRTY
    ld [hl],a
    ld l,FIRST_ROW
    ld b,4
    call ClearSixteens
.next:
    inc h
    ld a,h
    cp high(Picture) + COLUMNS
    jr nz,.column
    ret

MarkAllDirty:
    ld l,DIRTY

; Sets all bits at the low address L in every column.
MarkColumns:
    ld h,high(Picture)
    ld a,$FF
    rept 16
        ld [hl],a
        inc h
    endr
    ret

Scrolled:
    pop de
    ld l,USED
    call MarkColumns
    call MarkAllDirty
    jp Next

SCROLL_DOWN:                        ; 00CN
    ld a,b
    and $0F
    jp z,Next
    push de
    ld c,a
    ld h,high(Picture)
.column:
    ldh a,[Height]
    sub c
    ld b,a                          ; the rows that stay
    add a,FIRST_ROW - 1
    ld e,a
    ld d,h
    add a,c
    ld l,a
.move:
    ld a,[de]
    dec e
    ld [hl-],a
    dec b
    jr nz,.move
    ld b,c
    xor a
.vacate:
    ld [hl-],a
    dec b
    jr nz,.vacate
    inc h
    ldh a,[ColumnsEnd]
    cp h
    jr nz,.column
    jr Scrolled

; Moves each row by four pixels. The arguments are how H steps to the next column, and the half of a byte that stays in its column.
; D is the first column, and E the one after the last.
macro ScrollRows
    ld l,FIRST_ROW
.row:
    ld h,d
    ld c,0                          ; the column before, with its halves exchanged
.eightColumns:
    rept 8
        ld a,[hl]
        swap a
        ld b,a
        xor c
        and \2
        xor c
        ld [hl],a
        ld c,b
        \1 h
    endr
    ld a,h
    cp e
    jr nz,.eightColumns
    inc l
    ldh a,[Height]
    add a,FIRST_ROW
    cp l
    jr nz,.row
    jp Scrolled
endm

SCROLL_RIGHT:                       ; 00FB
    push de
    ld d,high(Picture)
    ldh a,[ColumnsEnd]
    ld e,a
    ScrollRows inc, $0F

SCROLL_LEFT:                        ; 00FC
    push de
    ldh a,[ColumnsEnd]
    dec a
    ld d,a
    ld e,high(Picture) - 1
    ScrollRows dec, $F0
