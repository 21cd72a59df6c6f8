; DXYN. It draws on Picture, and marks the tiles that video.asm then has to show.
;
; A sprite that wraps at the bottom is two bands of rows. A band is one or two strips, each a byte of the
; sprite wide. A strip falls on up to three columns of the picture, which are flipped one after the other.

; Shapes.
NARROW          equ 0
WIDE            equ 1               ; two bytes a row
DOUBLED         equ 2               ; each pixel is 2x2, as in the HP 48's low resolution

DRAW:
    push de
    call PlaceSprite
    xor a
    ldh [Collided],a
    ldh a,[Rows]
    or a
    call nz,DrawBands
    call CountCollisions
    ldh [VF],a
    pop de
    ldh a,[DrawingWaits]
    or a
    jp z,Next
    jp EndFrame

; Works out the sprite's Shape, and its Left, Top, Rows and Overhang in pixels of the grid.
PlaceSprite:
    PointAtVY
    ld e,[hl]
    ldh a,[c]
    ld d,a
    ld c,NARROW
    ld a,b
    and $0F
    jr nz,.sized
    ld c,WIDE
    ld a,[RowsForZero]
.sized:
    ld b,a
    ldh a,[Doubles]
    or a
    jr z,.scaled
    ld c,DOUBLED
    sla b
    sla d
    sla e
.scaled:
    ld a,c
    ldh [Shape],a
    ld a,b
    ldh [Rows],a
    ldh a,[LastX]
    and d
    ldh [Left],a
    ldh a,[Height]
    ld c,a
    dec a
    and e
    ldh [Top],a
    add a,b
    sub c
    jr nc,.overhangs
    xor a
.overhangs:
    ldh [Overhang],a
    ret

DrawBands:
    LoadWord d, e, Index
    ldh a,[Overhang]
    ld c,a
    ldh a,[Top]
    add a,FIRST_ROW
    ld b,a
    ldh a,[Rows]
    sub c
    call DrawBand
    Test Wraps
    ret z
    ldh a,[Overhang]
    or a
    ret z
    ld b,FIRST_ROW

; Draws A rows from DE, the first at the low address B. DE ends after their bytes.
DrawBand:
    add a,b
    ldh [BandEnd],a
    ld c,a
    ldh a,[TileMasks]
    ld h,a
    ld a,b
    ldh [BandStart],a
    ld l,b
    ld a,[hl]
    inc h
    ld l,c
    and [hl]
    ldh [BandTiles],a
    ldh a,[Shape]
    cp WIDE
    call z,DrawRightStrip
    ldh a,[Left]

; Draws the strip at DE, from the pixel A of the grid's rows.
DrawStrip:
    ld c,a
    rrca
    rrca
    rrca
    and $0F
    add a,high(Picture)
    ld h,a                          ; the first column
    ld b,high(Shifted)
    ld l,2                          ; how many columns
    ldh a,[Shape]
    cp DOUBLED
    jr nz,.shift
    ld b,high(Doubled)
    inc l
.shift:
    ld a,c
    and 7
    jr nz,.pages
    dec l                           ; nothing spills into a further column
.pages:
    add a,a
    add a,b
    ld b,a                          ; the table's page for the first column
    add a,l
    ldh [PagesEnd],a
.column:
    push de
    call FlipColumn
    inc b
    ldh a,[PagesEnd]
    cp b
    jr z,.done
    inc h
    ldh a,[ColumnsEnd]
    cp h
    jr nz,.again
    Test Wraps
    jr z,.done
    ld h,high(Picture)
.again:
    pop de
    jr .column
.done:
    pop af
    ret

; The right half of a wide sprite, unless it is clipped. Keeps DE.
DrawRightStrip:
    ldh a,[Left]
    add a,8
    ld b,a
    ldh a,[LastX]
    and b
    ld c,a
    cp b
    jr z,.draw
    Test Wraps
    ret z
.draw:
    push de
    AdvanceDE
    ld a,c
    call DrawStrip
    pop de
    ret

; Reads the sprite's byte at DE, and loads into A what the table at page B makes of it.
macro ShiftByte
    ld a,[de]
    AdvanceDE
    ld c,a
    ld a,[bc]
endm

; Flips the pixels in A at HL, notes whether any went dark, and moves to the next row.
macro FlipByte
    ld c,a
    xor [hl]
    ld [hl],a
    cpl
    and c
    jr z,.next\@
    ldh [Collided],a
    ld c,l
    ldh [c],a                       ; RowCollided
.next\@:
    inc l
endm

macro LoopToBandEnd
    ldh a,[BandEnd]
    cp l
    jr nz,\1
endm

; Flips the band's rows in column H, with the bytes from DE and the table at page B.
FlipColumn:
    ld l,DIRTY
    ldh a,[BandTiles]
    ld c,a
    or [hl]
    ld [hl+],a
    ld a,c
    or [hl]                         ; USED
    ld [hl],a
    ldh a,[BandStart]
    ld l,a
    ldh a,[Shape]
    cp WIDE
    jr z,.wide
    jr nc,.doubled
.narrow:
    ShiftByte
    FlipByte
    LoopToBandEnd .narrow
    ret
.wide:
    ShiftByte
    FlipByte
    AdvanceDE
    LoopToBandEnd .wide
    ret
.doubled:
    ShiftByte
    push af
    FlipByte
    pop af
    FlipByte
    LoopToBandEnd .doubled
    ret

; Returns VF in A: 1 if a pixel went dark. The HP 48's high resolution counts the rows that collided or were clipped.
CountCollisions:
    ldh a,[CountsRows]
    or a
    jr nz,.rows
    ldh a,[Collided]
    or a
    ret z
    ld a,1
    ret
.rows:
    ld b,0
    Test Wraps
    jr nz,.collided
    ldh a,[Overhang]
    ld b,a
.collided:
    ldh a,[Collided]
    or a
    jr z,.done
    ldh a,[Rows]
    ld c,a
    ldh a,[Top]
    add a,FIRST_ROW
    ld l,a
    ld h,high(RowCollided)
.row:
    ld a,[hl]
    or a
    jr z,.next
    inc b
    ld [hl],0
.next:
    inc l
    res 6,l                         ; from the last row to the first
    dec c
    jr nz,.row
.done:
    ld a,b
    ret
