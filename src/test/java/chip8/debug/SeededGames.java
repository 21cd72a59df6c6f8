package chip8.debug;

import chip8.Programs;
import chip8.core.Platform;
import chip8.core.Speed;
import chip8.core.text.Hex;
import chip8.rom.Choices;
import chip8.rom.Program;
import chip8.rom.ReasonedChoices;
import chip8.rom.Setup;
import java.util.List;
import java.util.Random;

/** Programs that wait, call, draw, store and rewrite themselves, and that do some things only now and then. */
final class SeededGames {
    /** X and Y are registers, and N is any digit. A line's @ is its own address, and + that of the line after it. */
    private static final List<String> PIECES = List.of(
            "6XNN",
            "6X00",
            "7XNN",
            "8XY4",
            "8XY1",
            "8XX0",
            "CXNN",
            "FX29 DXY3",
            "A40N DXY1",
            "A4NN FX55",
            "A40N FX33",
            "A40N FX65",
            "2202",
            "600N F015",
            "FX07 3X00 1@",
            "2202 FF07 3F00 1@",
            "7X01 FF07 3F00 1@",
            "6XNN EX9E 1@",
            "CFFF 3F00 1+ 6ENN",
            "CFFF 3F00 1+ A5NN F155",
            "CFFF 3F00 1+ 00E0",
            "CFFF 4F00 FX0A",
            "C00F 6160 8014 A202 F055");

    private SeededGames() {}

    /** The routine at 0x202 is one instruction, whose register the last piece changes. */
    static Setup setup(Random random) {
        StringBuilder words = new StringBuilder("1206610700EE");
        for (int count = 0; count < 14; count++) {
            String piece = PIECES.get(random.nextInt(PIECES.size())).replace(" ", "");
            int address = Platform.PROGRAM_START + words.length() / 2;
            int next = address + piece.replaceAll("[@+]", "NNN").length() / 2;
            piece.replace("@", Hex.digits(address, 3))
                    .replace("+", Hex.digits(next, 3))
                    .replace("X", Hex.digits(random.nextInt(13), 1))
                    .replace("Y", Hex.digits(random.nextInt(13), 1))
                    .chars()
                    .forEach(c -> words.append(c == 'N' ? Character.forDigit(random.nextInt(16), 16) : (char) c));
        }
        Choices choices = Choices.NONE
                .withPlatform(
                        List.of(Platform.CHIP8, Platform.SCHIP, Platform.XOCHIP).get(random.nextInt(3)))
                .withSpeed(Speed.perFrame(300 + random.nextInt(900)));
        return Setup.of(new Program("random.ch8", Programs.hex(words + "1206 1206")), ReasonedChoices.of(choices, ""));
    }
}
