package chip8.gameboy;

import static java.nio.charset.StandardCharsets.US_ASCII;

import chip8.core.Platform;
import chip8.core.Quirks;
import chip8.core.State;
import chip8.core.spec.Display;
import chip8.core.spec.Feature;
import chip8.core.spec.Keypads;
import chip8.core.text.Hex;
import chip8.gameboy.hardware.Header;
import chip8.media.PixelFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Makes a cartridge of the assembled runtime, by filling in what {@code game.asm} leaves open. */
public final class RuntimeImage {
    private static final Set<Feature> FEATURES =
            EnumSet.of(Feature.BASE, Feature.SUPER, Feature.SCROLL, Feature.VIP_LAX, Feature.VIP_ENTRIES);
    static final int FRAMES_A_SECOND = 60;

    /** The first digits after which the second byte decides what an instruction is. */
    private static final List<Integer> FAMILIES = List.of(0x0, 0x5, 0x8, 0x9, 0xE, 0xF);

    private static final byte[] SIGNATURE = "chip8".getBytes(US_ASCII);

    private final Image image = assembled();
    private final PortedGame game;
    private final Platform platform;

    private RuntimeImage(PortedGame game) {
        this.game = game;
        platform = game.cpu().platform();
    }

    /** Whether the runtime has all of a platform's instructions. */
    public static boolean runs(Platform platform) {
        return platform.hasOnly(FEATURES);
    }

    /** The 32 KB of the game's cartridge. */
    public static byte[] of(PortedGame game) {
        RuntimeImage runtime = new RuntimeImage(game);
        runtime.image.putBytes("Signature", SIGNATURE);
        runtime.putProgram();
        runtime.putDecoder();
        runtime.putQuirks();
        runtime.putDisplay();
        runtime.putKeys();
        String title = PixelFont.spell(game.title());
        Surround.write(runtime.image, title, game.keys());
        byte[] rom = runtime.image.rom();
        Header.write(rom, title);
        return rom;
    }

    /** Whether a file is one of our cartridges. */
    public static boolean made(byte[] file) {
        return Header.hasLogo(file) && Arrays.equals(file, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /** As the build left it. */
    static Image assembled() {
        try (InputStream stored = RuntimeImage.class.getResourceAsStream("/" + Image.RESOURCE)) {
            if (stored == null) {
                throw new IllegalStateException("the Game Boy's runtime was not assembled; build with Maven");
            }
            return Image.restore(stored.readAllBytes());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private void putProgram() {
        State first = game.first();
        image.putBytes("BootMemory", first.memory().toArray());
        image.putWords("EntryPoint", image.valueOf("Memory") + first.pc());
        image.putWords("FirstSeed", first.random(), first.random() >> 16);
        putFlag("SeedIsFixed", game.seedIsFixed());
        putWords(
                "Budgets",
                FRAMES_A_SECOND,
                frame -> Math.min(0xFFFF, game.cpu().speed().budget(frame, FRAMES_A_SECOND)));
        putWords("SmallDigits", 16, platform.fontLayout()::smallDigit);
        putWords("LargeDigits", 16, platform.fontLayout()::largeDigit);
    }

    private void putDecoder() {
        image.putWordTable("ByFirstByte", this::routineForFirstByte);
        for (int digit : FAMILIES) {
            image.putWordTable("BySecondByte" + Hex.digits(digit, 1), second -> routineFor(digit << 12 | second));
        }
    }

    private int routineForFirstByte(int first) {
        int routine = routineFor(first << 8);
        boolean isDecided = IntStream.range(0, 0x100).allMatch(second -> routineFor(first << 8 | second) == routine);
        return isDecided ? routine : image.valueOf("Family" + Hex.digits(first >> 4, 1));
    }

    private int routineFor(int word) {
        return image.valueOf(game.cpu().decode(word).op().name());
    }

    private void putQuirks() {
        Quirks quirks = game.cpu().quirks();
        putFlag("ShiftsVx", quirks.shiftVx());
        putFlag("JumpsByVx", quirks.jumpVx());
        putFlag("ResetsVf", quirks.vfReset());
        putFlag("Wraps", quirks.wrap());
        putFlag("StackCycles", quirks.cyclicStack());
        putFlag("IndexMoves", quirks.index() != Quirks.Index.UNCHANGED);
        putFlag("IndexStopsShort", quirks.index() == Quirks.Index.X);
    }

    private void putDisplay() {
        Display display = platform.display();
        boolean oneGrid = display.resolutions() == Display.Resolutions.ON_ONE_GRID;
        String plainGrid = display.width() == Display.PLAIN.width() ? "SmallGrid" : "LargeGrid";
        Quirks.DisplayWait wait = game.cpu().quirks().displayWait();
        putResolution("LowResolution", oneGrid ? "Hp48LowGrid" : plainGrid, wait != Quirks.DisplayWait.OFF);
        putResolution("HighResolution", oneGrid ? "Hp48HighGrid" : "LargeGrid", wait == Quirks.DisplayWait.ON);
        putFlag("SwitchClears", !oneGrid);
        image.putByte("RowsForZero", display.rowsForZero());
    }

    private void putResolution(String name, String grid, boolean drawingWaits) {
        image.putWords(name, image.valueOf(grid), drawingWaits ? 1 : 0);
    }

    private void putKeys() {
        image.putWordTable(
                "KeysOfButtons",
                buttons -> game.keys().entrySet().stream()
                        .filter(binding -> (buttons & binding.getKey().bit()) != 0)
                        .mapToInt(binding -> 1 << binding.getValue())
                        .reduce(0, (keys, key) -> keys | key));
        putWords("KeysOfKeypad", Keypads.KEYS, place -> 1 << Keypads.LAYOUT.get(place));
    }

    private void putFlag(String name, boolean value) {
        image.putByte(name, value ? 1 : 0);
    }

    private void putWords(String name, int count, IntUnaryOperator wordAt) {
        image.putWords(name, IntStream.range(0, count).map(wordAt).toArray());
    }
}
