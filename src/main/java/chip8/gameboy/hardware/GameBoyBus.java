package chip8.gameboy.hardware;

import chip8.host.sm83.Sm83Bus;
import java.util.LinkedHashSet;
import java.util.Set;

/** What answers at each address. Every cycle of the CPU also advances the devices. */
final class GameBoyBus implements Sm83Bus {
    private static final int RAM_GATE_END = 0x2000;
    private static final int VIDEO_MEMORY = 0x8000;
    private static final int BATTERY_RAM = 0xA000;
    private static final int WORK_RAM = 0xC000;
    private static final int SPRITE_TABLE = 0xFE00;
    private static final int IF = 0xFF0F;
    private static final int NR14 = 0xFF14;
    private static final int NR34 = 0xFF1E;
    private static final int NR44 = 0xFF23;
    private static final int FIRST_UNUSED = 0xFF4C;
    private static final int HIGH_RAM = 0xFF80;
    private static final int IE = 0xFFFF;

    /** What the cartridge has asked for, and is not there. */
    final Set<String> lacks = new LinkedHashSet<>();

    private final Interrupts interrupts = new Interrupts();
    final Lcd lcd = new Lcd(interrupts, lacks);
    final Joypad joypad = new Joypad(interrupts);
    final LinkPort link = new LinkPort(interrupts);
    final SquareChannel square = new SquareChannel();
    private final Timer timer = new Timer(interrupts);

    private final byte[] rom;
    private final byte[] batteryRam;
    private final byte[] workRam = new byte[0x2000];

    /** From the sprite table up, whatever no device answers for. */
    private final byte[] lastPages = new byte[0x200];

    private boolean batteryRamIsOpen;
    long cycles;

    GameBoyBus(byte[] rom, byte[] batteryRam) {
        this.rom = rom;
        this.batteryRam = batteryRam;
    }

    @Override
    public void idle() {
        cycles++;
        timer.tick();
        lcd.tick();
        link.tick();
        square.tick();
    }

    @Override
    public int read(int address) {
        idle();
        return peek(address);
    }

    @Override
    public void write(int address, int value) {
        idle();
        poke(address, value);
    }

    @Override
    public int pendingInterrupts() {
        return interrupts.pending();
    }

    @Override
    public void acknowledge(int interrupt) {
        interrupts.requested &= ~interrupt;
    }

    int peek(int address) {
        if (address < VIDEO_MEMORY) {
            return rom[address] & 0xFF;
        } else if (address < BATTERY_RAM) {
            return lcd.readMemory(address - VIDEO_MEMORY);
        } else if (address < WORK_RAM) {
            return batteryRamIsOpen ? batteryRam[address - BATTERY_RAM] & 0xFF : 0xFF;
        } else if (address < SPRITE_TABLE) {
            return workRam[address % workRam.length] & 0xFF;
        }
        return switch (address) {
            case Joypad.JOYP -> joypad.read();
            case LinkPort.SB, LinkPort.SC -> link.read(address);
            case Timer.DIV, Timer.TIMA, Timer.TMA, Timer.TAC -> timer.read(address);
            case Lcd.LCDC, Lcd.STAT, Lcd.SCY, Lcd.SCX, Lcd.LY, Lcd.LYC, Lcd.BGP -> lcd.read(address);
            case SquareChannel.NR52 -> square.status();
            case IF -> 0xE0 | interrupts.requested;
            case IE -> interrupts.enabled;
            default -> address >= FIRST_UNUSED && address < HIGH_RAM ? 0xFF : lastPages[address - SPRITE_TABLE] & 0xFF;
        };
    }

    void poke(int address, int value) {
        if (address >= SPRITE_TABLE) {
            lastPages[address - SPRITE_TABLE] = (byte) value;
            tellDevice(address, value);
        } else if (address >= WORK_RAM) {
            workRam[address % workRam.length] = (byte) value;
        } else if (address >= BATTERY_RAM) {
            if (batteryRamIsOpen) {
                batteryRam[address - BATTERY_RAM] = (byte) value;
            }
        } else if (address >= VIDEO_MEMORY) {
            lcd.writeMemory(address - VIDEO_MEMORY, value);
        } else if (address < RAM_GATE_END) {
            batteryRamIsOpen = (value & 0x0F) == 0x0A;
        }
    }

    private void tellDevice(int address, int value) {
        switch (address) {
            case Joypad.JOYP -> joypad.write(value);
            case LinkPort.SB, LinkPort.SC -> link.write(address, value);
            case Timer.DIV, Timer.TIMA, Timer.TMA, Timer.TAC -> timer.write(address, value);
            case Lcd.LCDC, Lcd.STAT, Lcd.SCY, Lcd.SCX, Lcd.LYC, Lcd.BGP -> lcd.write(address, value);
            case SquareChannel.NR21,
                    SquareChannel.NR22,
                    SquareChannel.NR23,
                    SquareChannel.NR24,
                    SquareChannel.NR51,
                    SquareChannel.NR52 -> square.write(address, value);
            case NR14, NR34, NR44 -> {
                if ((value & SquareChannel.TRIGGER) != 0) {
                    lacks.add("more sound channels");
                }
            }
            case IF -> interrupts.requested = value & Interrupts.ALL;
            case IE -> interrupts.enabled = value;
            default -> {}
        }
    }
}
