; What is where in RAM.

; The cartridge's battery RAM.
    org $A000
Saved:
SavedMark:      ds 4                ; tells our data from what new RAM holds
SavedFlags:     ds 16
SavedSeed:      ds 4                ; for the next power-on
SAVED_SIZE      equ 24

    org $C000
Memory:         ds $1000

; The picture has a page for each column of 8 pixels, and in that a byte for each row.
; Everything else in work RAM lies in the first halves of these pages.
Picture:
COLUMNS         equ 16
FIRST_ROW       equ $80
DIRTY           equ $C0             ; a bit for each tile of the column that video memory lacks
USED            equ $C1             ; a bit for each tile that may have a lit pixel

Stack:          ds 32
StackTop:       ds 1                ; the low byte of the next free entry

Kept:                               ; a copy of Saved
KeptMark:       ds 4
Flags:          ds 16
KeptSeed:       ds 4

Buttons:        ds 1
Keypad:         ds 1                ; not 0 while the keypad is open
Cursor:         ds 1                ; the keypad's chosen place, from 0 to 15
Volume:         ds 1                ; what NR22 was last set to
FrameInSecond:  ds 1
WaitingFor:     ds 1                ; the low address of the register that FX0A will set, or 0

    org $DF80
CpuStack:

; High RAM.
    org $FF80
RowCollided:    ds 64               ; begins at FIRST_ROW, so that L can index it too

Index:          ds 2
DelayTimer:     ds 1
SoundTimer:     ds 1
Keys:           ds 2                ; a bit for each key that is down
Seed:           ds 4

Budget:         ds 2                ; instructions left in this frame; see frame.asm
Owed:           ds 1                ; ticks for which no frame has begun
Ticked:         ds 1                ; not 0 if a tick has come since the picture was last shown

Grid:                               ; see picture.asm
LastX:          ds 1
Height:         ds 1
ColumnsEnd:     ds 1
TileMasks:      ds 1
Doubles:        ds 1
CountsRows:     ds 1
GRID_SIZE       equ 6
DrawingWaits:   ds 1

; The sprite that is being drawn; see sprites.asm.
Shape:          ds 1
Left:           ds 1
Top:            ds 1
Rows:           ds 1
Overhang:       ds 1                ; how many of its rows lie below the grid
BandStart:      ds 1
BandEnd:        ds 1
BandTiles:      ds 1
PagesEnd:       ds 1
Collided:       ds 1

    org $FFE0
V0:             ds 15
VF:             ds 1
