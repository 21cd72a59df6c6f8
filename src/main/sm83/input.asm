; From the Game Boy's buttons to CHIP-8's keys.

; Returns a bit in A for each button that is down. Changes B.
ReadButtons:
    ld a,READ_BUTTONS
    call .readRow
    swap a
    ld b,a
    ld a,READ_PAD
    call .readRow
    or b
    ld b,a
    ld a,READ_NOTHING
    ldh [JOYP],a
    ld a,b
    ret
.readRow:
    ldh [JOYP],a
    rept 6                          ; the lines need time to settle
        ldh a,[JOYP]
    endr
    cpl
    and $0F
    ret

; Updates Buttons, and returns in A those that have gone down since the last time.
ReadPresses:
    call ReadButtons
    ld b,a
    ld hl,Buttons
    xor [hl]
    and b
    ld [hl],b
    ret

; Serves Start, Select and the keypad. Then it updates Keys, and returns in BC what they were before.
ReadKeys:
    call ReadPresses
    or a
    call nz,ServePresses
    LoadWord b, c, Keys
    Test Keypad
    ld a,[Buttons]
    jr nz,.fromKeypad
    ld l,a
    ld h,high(KeysOfButtons)
    ld e,[hl]
    inc h
    ld d,[hl]
    jr .store
.fromKeypad:
    ld de,0
    and BUTTON_A
    jr z,.store
    ld a,[Cursor]
    ld e,a
    ld hl,KeysOfKeypad
    add hl,de
    add hl,de
    ld a,[hl+]
    ld e,a
    ld d,[hl]
.store:
    StoreWord Keys, d, e
    ret

; A has the buttons that have just gone down.
ServePresses:
    ld c,a
    and BUTTON_START
    jr z,.select
    call ShowPicture
    ld hl,PausedPanel
    call StandStill
    jr ShowControls
.select:
    ld hl,Keypad
    ld a,c
    and BUTTON_SELECT
    jr z,.pad
    xor [hl]
    ld [hl],a
    jr ShowControls
.pad:
    ld a,[hl]
    or a
    ret z
    call MoveCursor

ShowControls:
    ld hl,ControlsPanel
    Test Keypad
    jp z,ShowPanel
    ld a,[Cursor]
    ld h,a                          ; a panel is half a page
    ld l,0
    srl h
    rr l
    ld de,KeypadPanels
    add hl,de
    jp ShowPanel

; Takes a step if C has a button. The cursor's row is in bits 2 and 3, and its column in bits 0 and 1; each goes round by itself.
macro StepCursor
    ld a,c
    and \1
    jr z,.stay\@
    ld a,[hl]
    add a,\2
    xor [hl]
    and \3
    xor [hl]
    ld [hl],a
.stay\@:
endm

MoveCursor:
    ld hl,Cursor
    StepCursor BUTTON_RIGHT, 1, %0011
    StepCursor BUTTON_LEFT, -1, %0011
    StepCursor BUTTON_DOWN, 4, %1100
    StepCursor BUTTON_UP, -4, %1100
    ret

; If FX0A waits, gives it the lowest of the keys in BC that are no longer down.
EndKeyWait:
    Test WaitingFor
    ret z
    ldh a,[Keys]
    cpl
    and c
    ld c,a
    ldh a,[Keys + 1]
    cpl
    and b
    ld b,a
    or c
    ret z
    ld a,-1
.find:
    inc a
    srl b
    rr c
    jr nc,.find
    ld hl,WaitingFor
    ld c,[hl]
    ldh [c],a
    ld [hl],0
    ret
