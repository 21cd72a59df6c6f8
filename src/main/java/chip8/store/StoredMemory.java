package chip8.store;

import chip8.core.Memory;
import chip8.core.Platform;
import chip8.core.text.Hex;
import chip8.io.Numbers;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;

/** A large memory as a file holds it: only the pages that differ from the ROM, by their addresses. */
final class StoredMemory {
    /** Up to this size, memory is stored whole. */
    static final int MAX_WHOLE = 0x10000;

    private StoredMemory() {}

    static Map<String, String> changes(Memory memory, byte[] rom) {
        Map<String, String> runs = new LinkedHashMap<>();
        memory.changesFrom(withOnly(rom, memory.size()))
                .forEach((address, bytes) -> runs.put(
                        "0x" + Hex.digits(address, 6), Base64.getEncoder().encodeToString(bytes)));
        return runs;
    }

    static Memory restore(Map<String, String> changes, byte[] rom, int size) {
        Memory memory = withOnly(rom, size);
        for (Map.Entry<String, String> run : changes.entrySet()) {
            memory = memory.with(
                    Numbers.parseInt(run.getKey(), 0, size - 1),
                    Base64.getDecoder().decode(run.getValue()));
        }
        return memory;
    }

    private static Memory withOnly(byte[] rom, int size) {
        return Memory.zeros(size).with(Platform.PROGRAM_START, rom);
    }
}
