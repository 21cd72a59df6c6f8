package chip8.gameboy;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Screen;
import chip8.core.State;
import chip8.gameboy.hardware.Button;
import chip8.gameboy.hardware.GameBoy;
import chip8.media.PixelFont;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game's cartridge in our Game Boy, whose RAM is full of noise at first, as a real one's is. */
final class Handheld {
    static final Image RUNTIME = RuntimeImage.assembled();
    static final Map<Button, Integer> KEYS =
            Map.of(Button.UP, 0, Button.DOWN, 8, Button.LEFT, 7, Button.RIGHT, 9, Button.A, 6, Button.B, 0xF);

    final GameBoy gameBoy;

    Handheld(Cpu cpu, String program) {
        this(game(cpu, Programs.boot(cpu, program)), new byte[GameBoy.BATTERY_RAM_SIZE]);
    }

    Handheld(PortedGame game, byte[] battery) {
        gameBoy = new GameBoy(RuntimeImage.of(game), battery);
        Random noise = new Random(1);
        IntStream.concat(IntStream.range(0xC000, 0xE000), IntStream.range(0xFF80, 0xFFFF))
                .forEach(address -> gameBoy.poke(address, noise.nextInt(256)));
        IntStream.range(0x8000, 0xA000).forEach(address -> gameBoy.poke(address, noise.nextInt(256)));
    }

    static PortedGame game(Cpu cpu, State first) {
        return new PortedGame("Test", cpu, first, false, KEYS);
    }

    Handheld play(int frames, Button... down) {
        for (int frame = 0; frame < frames; frame++) {
            gameBoy.frame(Stream.of(down).mapToInt(Button::bit).sum());
        }
        return this;
    }

    Handheld tap(Button... buttons) {
        Stream.of(buttons).forEach(button -> play(3, button).play(3));
        return this;
    }

    int v(int register) {
        return gameBoy.peek(RUNTIME.valueOf("V0") + register);
    }

    int read(String name) {
        return gameBoy.peek(RUNTIME.valueOf(name));
    }

    int[] bytes(String name, int count) {
        int start = RUNTIME.valueOf(name);
        int[] bytes = new int[count];
        Arrays.setAll(bytes, offset -> gameBoy.peek(start + offset));
        return bytes;
    }

    /** The CHIP-8 addresses of so many pointers. */
    int[] addresses(String name, int count) {
        int[] bytes = bytes(name, 2 * count);
        return IntStream.range(0, count)
                .map(at -> (bytes[2 * at + 1] << 8 | bytes[2 * at]) - RUNTIME.valueOf("Memory"))
                .toArray();
    }

    /** The 128x64 pixels on the LCD, a digit for each shade. */
    List<String> picture() {
        return IntStream.range(40, 104)
                .mapToObj(y -> gameBoy.row(y).substring(16, 144))
                .toList();
    }

    static List<String> pictureOf(Screen screen) {
        int scale = 128 / screen.width();
        return IntStream.range(0, 64)
                .mapToObj(y ->
                        screen.row(y / scale).replace("0", "0".repeat(scale)).replace("1", "3".repeat(scale)))
                .toList();
    }

    /** The capitals and digits that a row of tiles shows, in any two shades. */
    String text(int row) {
        return IntStream.range(0, 20)
                .mapToObj(column -> "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789:←→↑↓ⒶⒷ"
                        .chars()
                        .filter(character -> shows((char) character, 8 * column + 1, 8 * row))
                        .mapToObj(Character::toString)
                        .findFirst()
                        .orElse(" "))
                .collect(Collectors.joining())
                .strip();
    }

    private boolean shows(char character, int left, int top) {
        int ground = gameBoy.shade(left - 1, top);
        return IntStream.range(0, PixelFont.WIDTH * PixelFont.HEIGHT).allMatch(pixel -> {
            int x = pixel % PixelFont.WIDTH;
            int y = pixel / PixelFont.WIDTH;
            return PixelFont.isLit(String.valueOf(character), x, y) == (gameBoy.shade(left + x, top + y) != ground);
        });
    }
}
