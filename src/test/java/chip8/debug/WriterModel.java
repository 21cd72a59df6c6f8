package chip8.debug;

import java.util.HashMap;
import java.util.Map;

/** A second CHIP-8, written from the manual alone, that notes which address last wrote each thing. */
final class WriterModel {
    /** By the words that follow {@code who}. */
    final Map<String, Integer> writers = new HashMap<>();

    private final int[] memory = new int[0x1000];
    private final int[] v = new int[16];
    private final boolean[][] lit = new boolean[64][32];
    private int i;
    private int pc = 0x200;
    private int running;

    WriterModel(byte[] rom) {
        for (int at = 0; at < rom.length; at++) {
            memory[pc + at] = rom[at] & 0xFF;
        }
    }

    void step() {
        running = pc;
        int x = memory[pc] % 16;
        int nn = memory[pc + 1];
        int y = nn / 16;
        pc += 2;
        switch (memory[running] / 16) {
            case 0x0 -> clear();
            case 0x1 -> pc = 256 * x + nn;
            case 0x3 -> pc += v[x] == nn ? 2 : 0;
            case 0x6 -> setRegister(x, nn);
            case 0x7 -> setRegister(x, v[x] + nn);
            case 0x8 -> {
                int sum = v[x] + v[y];
                setRegister(x, sum);
                setRegister(15, sum / 256);
            }
            case 0xA -> setIndex(256 * x + nn);
            case 0xD -> draw(v[x] % 64, v[y] % 32, nn % 16);
            default -> transfer(x, nn);
        }
    }

    private void transfer(int x, int kind) {
        if (kind == 0x33) {
            store(i, v[x] / 100);
            store(i + 1, v[x] / 10 % 10);
            store(i + 2, v[x] % 10);
            return;
        }
        for (int register = 0; register <= x; register++) {
            if (kind == 0x55) {
                store(i + register, v[register]);
            } else {
                setRegister(register, memory[i + register]);
            }
        }
        setIndex(i + x + 1);
    }

    private void clear() {
        for (int pixel = 0; pixel < 64 * 32; pixel++) {
            if (lit[pixel % 64][pixel / 64]) {
                flip(pixel % 64, pixel / 64);
            }
        }
    }

    private void draw(int left, int top, int rows) {
        int erased = 0;
        for (int y = top; y < Math.min(32, top + rows); y++) {
            for (int x = left; x < Math.min(64, left + 8); x++) {
                if ((memory[i + y - top] & 0x80 >> (x - left)) != 0) {
                    erased |= lit[x][y] ? 1 : 0;
                    flip(x, y);
                }
            }
        }
        setRegister(15, erased);
    }

    private void flip(int x, int y) {
        lit[x][y] = !lit[x][y];
        writers.put("pixel " + x + " " + y, running);
    }

    private void store(int address, int value) {
        memory[address] = value;
        writers.put("mem " + address, running);
    }

    private void setRegister(int register, int value) {
        v[register] = value % 256;
        writers.put("v" + Integer.toHexString(register), running);
    }

    private void setIndex(int address) {
        i = address;
        writers.put("i", running);
    }
}
