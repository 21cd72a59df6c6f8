package chip8.gameboy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** The 32 KB of a cartridge, with the names that its source gave to places and values. Room that the source left can be filled in. */
public final class Image {
    public static final int SIZE = 0x8000;

    /** Where the build leaves the runtime's image among the classes. */
    public static final String RESOURCE = "chip8/gameboy/runtime.image";

    private final byte[] rom;
    private final Map<String, Integer> symbols;

    public Image(byte[] rom, Map<String, Integer> symbols) {
        this.rom = rom;
        this.symbols = symbols;
    }

    /** From what {@link #stored} gave. */
    public static Image restore(byte[] stored) {
        Map<String, Integer> symbols = new TreeMap<>();
        new String(stored, SIZE, stored.length - SIZE, UTF_8)
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(entry -> symbols.put(entry[0], Integer.valueOf(entry[1])));
        return new Image(Arrays.copyOf(stored, SIZE), symbols);
    }

    /** The ROM, and then a line for each name. */
    public byte[] stored() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(rom);
        symbols.forEach((name, value) -> out.writeBytes((name + "=" + value + "\n").getBytes(UTF_8)));
        return out.toByteArray();
    }

    public byte[] rom() {
        return rom.clone();
    }

    public int valueOf(String name) {
        Integer value = symbols.get(name);
        if (value == null) {
            throw new IllegalStateException("the Game Boy's runtime has no " + name);
        }
        return value;
    }

    public void putBytes(String name, byte[] bytes) {
        System.arraycopy(bytes, 0, rom, valueOf(name), bytes.length);
    }

    public void putByte(String name, int value) {
        rom[valueOf(name)] = (byte) value;
    }

    public void putWords(String name, int... words) {
        int address = valueOf(name);
        for (int word : words) {
            rom[address++] = (byte) word;
            rom[address++] = (byte) (word >> 8);
        }
    }

    /** Fills a table of 256 words whose low bytes are in one page, and whose high bytes are in the next. */
    public void putWordTable(String name, IntUnaryOperator wordAt) {
        int address = valueOf(name);
        for (int index = 0; index < 0x100; index++) {
            int word = wordAt.applyAsInt(index);
            rom[address + index] = (byte) word;
            rom[address + 0x100 + index] = (byte) (word >> 8);
        }
    }
}
