package chip8.gameboy.hardware;

import chip8.core.Cells;
import chip8.core.Sound;
import chip8.core.text.Hex;
import chip8.host.sm83.Pair;
import chip8.host.sm83.Sm83;
import chip8.host.sm83.Sm83Registers;
import chip8.media.FrameSound;
import chip8.media.Palette;
import chip8.media.Picture;
import chip8.media.Synth;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** A Game Boy with a cartridge of 32 KB, from the moment at which its boot ROM hands over. */
public final class GameBoy {
    public static final int WIDTH = 160;
    public static final int HEIGHT = 144;
    public static final int BATTERY_RAM_SIZE = 0x2000;
    public static final int CYCLES_A_SECOND = 1 << 20;
    public static final int CYCLES_A_FRAME = Lcd.CYCLES_A_LINE * Lcd.LINES;

    /** From shade 0 to shade 3. */
    public static final Palette SHADES = new Palette("game boy", List.of(0xD8E4B8, 0x98B070, 0x486848, 0x142420));

    private static final int ENTRY_POINT = 0x100;

    private final GameBoyBus board;
    private final Sm83 cpu;
    private long frames;

    public GameBoy(byte[] rom) {
        this(rom, new byte[BATTERY_RAM_SIZE]);
    }

    /** The battery RAM is changed in place. */
    public GameBoy(byte[] rom, byte[] batteryRam) {
        board = new GameBoyBus(rom.clone(), batteryRam);
        Sm83Registers registers = new Sm83Registers();
        registers.set(Pair.AF, 0x01B0);
        registers.set(Pair.BC, 0x0013);
        registers.set(Pair.DE, 0x00D8);
        registers.set(Pair.HL, 0x014D);
        registers.sp = 0xFFFE;
        registers.pc = ENTRY_POINT;
        cpu = new Sm83(registers, board);
        cpu.step();
    }

    /** Runs for the time of a frame, with the {@link Button}s of these bits down. */
    public void frame(int buttons) {
        frame(buttons, address -> {});
    }

    /** The same, telling the observer the address of each instruction before it runs. */
    public void frame(int buttons, IntConsumer observer) {
        if (board.joypad.hold(buttons)) {
            cpu.endStop();
        }
        frames++;
        while (board.cycles < frames * CYCLES_A_FRAME) {
            if (cpu.executesNext()) {
                observer.accept(cpu.instructionAddress());
            }
            cpu.step();
        }
    }

    public long frames() {
        return frames;
    }

    /** From 0, the lightest, to 3. */
    public int shade(int x, int y) {
        return board.lcd.shade(x, y);
    }

    /** A digit for each pixel's shade. */
    public String row(int y) {
        StringBuilder digits = new StringBuilder();
        for (int x = 0; x < WIDTH; x++) {
            digits.append(shade(x, y));
        }
        return digits.toString();
    }

    public Picture picture() {
        return new Picture(WIDTH, HEIGHT, (x, y) -> SHADES.rgb(shade(x, y)));
    }

    /** What there is to hear at the end of the last frame. */
    public FrameSound sound() {
        int length = (int) ((long) Synth.RATE * CYCLES_A_FRAME / CYCLES_A_SECOND);
        return new FrameSound(new Sound(board.square.isAudible(), Cells.EMPTY, 0), board.square.hertz(), null, length);
    }

    /** All that was sent through the link port. */
    public String serial() {
        return board.link.text();
    }

    /** What has stopped the CPU for good, if anything has. */
    public Optional<String> fault() {
        int address = cpu.instructionAddress();
        return cpu.mode() == Sm83.Mode.LOCKED
                ? Optional.of("the Game Boy's CPU stopped at " + Hex.address(address) + ", on the unused opcode "
                        + Hex.octet(peek(address)))
                : Optional.empty();
    }

    /** The hardware that the cartridge has used, and that is not emulated. */
    public List<String> lacks() {
        return List.copyOf(board.lacks);
    }

    /** How many writes to video memory came while it was locked. */
    public int lostWrites() {
        return board.lcd.lostWrites();
    }

    /** Reads as the CPU would, but in no time. */
    public int peek(int address) {
        return board.peek(address);
    }

    /** Writes as the CPU would, but in no time. */
    public void poke(int address, int value) {
        board.poke(address, value);
    }
}
