; Time. Once in each of the Game Boy's frames comes a tick, and for each tick the game gets a frame:
; the keys are read, a budget of instructions runs, the timers count down, and the picture is shown.
;
; A frame that takes too long is made up for by those after it, so the game does exactly what it does
; on the desktop. Only once it is MAX_OWED ticks behind are frames cut short, to keep the timers true.
;
; Between instructions, DE is the CHIP-8 program counter.

MAX_OWED        equ 3
BUZZER_LOUD     equ $A0
BUZZER_SILENT   equ $08             ; leaves the channel's converter on, which avoids a click
TRIGGER         equ $80

Tick:
    push af
    ldh a,[Owed]
    inc a
    ldh [Owed],a
    ldh [Ticked],a
    cp MAX_OWED
    jr c,.done
    ld a,1                          ; the next instruction finds the budget spent
    ldh [Budget],a
.done:
    pop af
    reti

; Sleeps until a tick is owed, and takes it.
AwaitTick:
    di
    ldh a,[Owed]
    or a
    jr nz,.take
    halt
    nop                             ; the HALT bug may run this twice
    ei
    jr AwaitTick
.take:
    dec a
    ldh [Owed],a
    reti

BeginFrame:
    call AwaitTick
    push de
    call ReadKeys
    pop de
    call EndKeyWait
    call OpenBudget
    Test WaitingFor
    jr nz,EndFrame
    ldh a,[Owed]
    cp MAX_OWED
    jp c,Next
    jr CutShort

; The low byte counts down before each instruction, so it starts one too high. The high byte counts further rounds of 256.
OpenBudget:
    ld hl,FrameInSecond
    ld a,[hl]
    ld c,a
    inc a
    cp 60
    jr c,.counted
    xor a
.counted:
    ld [hl],a
    ld b,0
    ld hl,Budgets
    add hl,bc
    add hl,bc
    ld a,[hl+]
    inc a
    ldh [Budget],a
    ld a,[hl]
    ldh [Budget + 1],a
    ret

; The budget's low byte, at HL, has reached 0.
RoundSpent:
    ldh a,[Owed]
    cp MAX_OWED
    jr nc,CutShort
    inc hl
    ld a,[hl]
    or a
    jr z,EndFrame
    dec [hl]
    jp Fetch

CutShort:
    nop                             ; an address of its own, at which an export counts such frames
EndFrame:
    ldh a,[SoundTimer]
    call SetBuzzer
    ld hl,DelayTimer
    call CountDown
    ld hl,SoundTimer
    call CountDown
    push de
    ldh a,[Ticked]                  ; while catching up, nobody would see the picture
    or a
    call nz,ShowPicture
    pop de
    jr BeginFrame

CountDown:
    ld a,[hl]
    or a
    ret z
    dec [hl]
    ret

; Sounds the buzzer if A is not 0, and silences it otherwise.
SetBuzzer:
    or a
    ld a,BUZZER_SILENT
    jr z,.compare
    ld a,BUZZER_LOUD
.compare:
    ld hl,Volume
    cp [hl]
    ret z
    ld [hl],a
    ldh [NR22],a
    ld a,TRIGGER | high(BUZZER_PERIOD)
    ldh [NR24],a
    ret

; Shows the panel at HL, and returns once Start is pressed.
StandStill:
    call ShowPanel
    xor a
    call SetBuzzer
.wait:
    xor a
    ldh [Owed],a
    call AwaitTick
    call ReadPresses
    and BUTTON_START
    jr z,.wait
    ret

; The program is over, for the reason that the panel at HL gives.
Finish:
    push hl
    call ShowPicture
    pop hl
    call StandStill
    jp PowerOn
