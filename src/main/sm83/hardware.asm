; The Game Boy's registers, under the names that Pan Docs gives them.

JOYP            equ $FF00
READ_PAD        equ $20
READ_BUTTONS    equ $10
READ_NOTHING    equ $30

IF              equ $FF0F
IE              equ $FFFF
LCD_INTERRUPT   equ %10

NR21            equ $FF16           ; the second square channel: duty
NR22            equ $FF17           ; volume
NR23            equ $FF18           ; period, low byte
NR24            equ $FF19           ; period, high bits; trigger
NR50            equ $FF24           ; master volume
NR51            equ $FF25           ; which channels go to which side
NR52            equ $FF26           ; power

LCDC            equ $FF40
STAT            equ $FF41
SCY             equ $FF42
SCX             equ $FF43
LY              equ $FF44
LYC             equ $FF45
BGP             equ $FF47
FIRST_VBLANK_LINE equ 144

VIDEO_TILES     equ $8000
VIDEO_MAP       equ $9800
MAP_WIDTH       equ 32

RAM_GATE        equ $0000           ; of the cartridge's MBC1
RAM_OPEN        equ $0A

; The bits of what ReadButtons returns.
BUTTON_RIGHT    equ %00000001
BUTTON_LEFT     equ %00000010
BUTTON_UP       equ %00000100
BUTTON_DOWN     equ %00001000
BUTTON_A        equ %00010000
BUTTON_SELECT   equ %01000000
BUTTON_START    equ %10000000
