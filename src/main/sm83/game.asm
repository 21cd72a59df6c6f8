; Room for all that differs from game to game. chip8.gameboy.RuntimeImage fills it in by these names.

    align 256
BootMemory:     ds $1000            ; Memory at power-on, with the fonts and the program

; Each of these is 256 low bytes and then 256 high bytes.
ByFirstByte:    ds 512              ; the routine for an instruction, or the Family that decides it
BySecondByte0:  ds 512
BySecondByte5:  ds 512
BySecondByte8:  ds 512
BySecondByte9:  ds 512
BySecondByteE:  ds 512
BySecondByteF:  ds 512
KeysOfButtons:  ds 512              ; Keys, for each value of Buttons

; The surround of the picture.
SurroundTiles:  ds 128 * 16
ScreenMap:      ds 18 * MAP_WIDTH
    align 256

; What the four rows of the map below the picture can show.
PANEL_SIZE      equ 4 * MAP_WIDTH
KeypadPanels:   ds 16 * PANEL_SIZE  ; one for each place of the cursor
ControlsPanel:  ds PANEL_SIZE
PausedPanel:    ds PANEL_SIZE
EndedPanel:     ds PANEL_SIZE
UndefinedPanel: ds PANEL_SIZE
MachineCodePanel: ds PANEL_SIZE
OverflowPanel:  ds PANEL_SIZE
UnderflowPanel: ds PANEL_SIZE

; Words.
Budgets:        ds 60 * 2           ; instructions for each frame of a second
KeysOfKeypad:   ds 16 * 2           ; Keys, for each place of the cursor
SmallDigits:    ds 16 * 2
LargeDigits:    ds 16 * 2
EntryPoint:     ds 2
FirstSeed:      ds 4

; Each is the address of a grid, and whether drawing ends the frame.
LowResolution:  ds 4                ; at power-on and after 00FE
HighResolution: ds 4

; Bytes.
SeedIsFixed:    ds 1
SwitchClears:   ds 1                ; whether 00FE and 00FF clear the picture
RowsForZero:    ds 1                ; of DXY0
ShiftsVx:       ds 1
JumpsByVx:      ds 1
ResetsVf:       ds 1
Wraps:          ds 1
StackCycles:    ds 1
IndexMoves:     ds 1                ; in FX55 and FX65
IndexStopsShort: ds 1               ; by X, and not by X + 1
