package chip8.octo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.Programs;
import chip8.core.Cpu;
import chip8.core.Platform;
import chip8.core.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    static Assembly assemble(String text) {
        return Assembler.assemble(new Source("game.8o", text));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            : main clear ; return audio exit lores hires => 00E0 00EE 00EE F002 00FD 00FE 00FF
            : f ; : main f => 1204 00EE 2202
            : main v1 := 5 v1 := v2 v1 += -1 v1 -= 2 v1 =- vA => 6105 8120 71FF 71FE 81A7
            : main v1 |= v2 v1 &= v2 v1 ^= v2 v1 >>= v2 v1 <<= v2 => 8121 8122 8123 8126 812E
            : main v3 := random 0b11 v3 := key v3 := delay => C303 F30A F307
            : main delay := v1 buzzer := v2 pitch := v3 bcd v4 => F115 F218 F33A F433
            : main i := hex v1 i := bighex v2 i += v3 i := x : x => F129 F230 F31E A208
            : main i := long x :org 0x6000 : x => F000 6000
            : main save v3 load v3 save v1 - v2 load v2 - v1 => F355 F365 5122 5213
            : main saveflags v7 loadflags vF plane 3 sprite v1 v2 0 => F775 FF85 F301 D120
            : main scroll-down 1 scroll-up 2 scroll-left scroll-right => 00C1 00D2 00FC 00FB
            : main jump main jump0 0x300 native 0x123 :call { 0x1234 } => 1200 B300 0123 2234
            : main if v1 == 2 then if v1 != v2 then if v1 key then => 4102 5120 E1A1
            : main if v1 > 2 then if v1 < v2 then => 6F02 8F15 4F00 8F20 8F17 4F00
            : main if v1 >= 2 then if v1 <= 2 then => 6F02 8F17 3F00 6F02 8F15 3F00
            : main if v1 -key begin clear else ; end => E1A1 1208 00E0 120A 00EE
            : main loop while v0 < 3 clear again => 6F03 8F07 3F00 120C 00E0 1200
            : main :unpack 0xA x :alias unpack-hi v4 :unpack long x : x => 60A2 6108 6402 6108
            : main i := n :next n v0 := 7 :pointer n :pointer { 65537 } => A203 6007 0203 0001
            :const K OCTO_KEY_V :alias a { 1 + 1 } : main a := K => 620F
            : main :byte { 2 * 3 + 4 } :byte { ( 2 * 3 ) + 4 } :byte { - 1 - 2 } => 0E 0A 01
            : main 7 :byte { @ 0x200 } :byte { 0.5 * strlen "abcd" } :byte { HERE } => 07 07 02 03
            : main :org 0 9 :org 0x200 :byte { @ 0 } :byte { 1 << 33 } => 09 02
            :calc n { 1 } :calc n { n + 1 } : main :byte n :assert { n == 2 } => 02
            :macro m A { A := CALLS } : main m v1 m v2 => 6100 6201
            :stringmode s "ab" { :byte { VALUE + INDEX * 16 } CHAR } : main s "ba" => 0162 1061
            """)
    void statementsGiveOctosBytes(String source, String bytes) {
        assertThat(assemble(source).rom()).asHexString().isEqualTo(bytes.replace(" ", ""));
    }

    @Test
    void errorsReadAsTheGoldenFileSays() throws IOException {
        StringBuilder report = new StringBuilder();
        for (String source : List.of(
                ": main\n\tv0 := 300",
                ": main\n\tsprit v0 v1 5",
                ": draw-ship ;\n: main draw-shpi",
                ":const SPEED 2\n: main v0 += SPEDE",
                ":alias score v3\n: main bcd scor",
                ":macro set R { R := 256 }\n:macro both { set v0 }\n: main both",
                ": main\nloop",
                ": main end",
                ": main if v0 == 1 clear",
                "clear",
                ":main\n\tv0 := 300\n\tagain",
                ": main : main",
                ": main \"open",
                ": main :breakpoint \"\\q\"",
                ": main v0 :=",
                ": main 1 :org 0x200 2",
                ": main jump far :org 0x1000 : far",
                ": loop",
                ": main :assert \"fits\" { 0 }",
                ": main :byte { 1 2 }",
                ": main :monitor v0 \"%q\"",
                ":stringmode s \"a\" { 1 } : main s \"b\"",
                ":macro m { m } : main m",
                ": main :org 0xFFFF 1 2")) {
            report.append(Assertions.assertThrows(AssemblyException.class, () -> assemble(source))
                            .getMessage())
                    .append("\n\n");
        }
        Programs.assertCurrent("src/test/resources/errors.txt", report.toString());
    }

    @Test
    void runawayInputStopsAtAStatedLimit() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(n -> ":macro m%d { m%d m%<d }\n".formatted(n, n - 1))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> assemble(":macro m0 { }\n" + doubling + ": main m39"))
                .hasMessageContaining("10000000 tokens");
        assertThatThrownBy(() -> assemble(": main :byte { " + "( ".repeat(100_000)))
                .hasMessageContaining("500 deep");
        assertThatThrownBy(() -> assemble(": main " + "loop ".repeat(100_000))).hasMessageContaining("10000 deep");
        assertThat(assemble(": main :byte { " + "1 + ".repeat(100_000) + "0 }").rom())
                .containsExactly(100_000 & 0xFF);
    }

    @Test
    void theDebuggerLearnsLinesNamesBreakpointsAndMonitors() {
        Assembly assembly = assemble("""
                :alias x v1
                :macro bump {
                  x += 1
                }
                : main  bump
                :alias x v2
                :breakpoint here  bump
                : data 1 2 65
                :monitor data "n=%2i %c"  :monitor v0 2
                """);
        assertThat(assembly.lineOf(0x202)).isEqualTo(3);
        assertThat(assembly.addressesOf(7)).containsExactly(0x202);
        assertThat(assembly.aliasesAt(0x200)).containsEntry("x", 1);
        assertThat(assembly.aliasesAt(0x202)).containsEntry("x", 2);
        assertThat(assembly.labels()).containsEntry("data", 0x204);
        assertThat(assembly.breakpoints()).isEqualTo(Map.of(0x202, "here"));
        State state = new Cpu(Platform.CHIP8).boot(assembly.rom(), 0x200, 1);
        assertThat(assembly.monitors()).map(monitor -> monitor.render(state)).containsExactly("n=258 A", "00 00");
    }

    @Test
    void aLineThatStartsWithAParameterHasItsCode() {
        Assembly assembly = assemble("""
                :macro bump R {
                  R += 1
                  R += 2
                }
                : main
                  bump v1
                  bump v2
                """);
        assertThat(assembly.lineOf(0x202)).isEqualTo(3);
        assertThat(assembly.addressesOf(2)).containsExactly(0x200, 0x204);
        assertThat(assembly.addressesOf(7)).containsExactly(0x204);
    }

    @Property(seed = "1", tries = 400)
    void aMutatedSourceGivesARomOrADiagnostic(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> words = new ArrayList<>(List.of(
                Files.readString(Path.of("roms/viper.8o")).replaceAll("#.*", "").split("\\s+")));
        List<String> odd = new ArrayList<>(new TreeSet<>(Symbols.KEYWORDS));
        odd.addAll(List.of("{", "}", "(", "\"", "0xFFFF", "-0", "9".repeat(400), "\0", "\uD83D"));
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            List<String> pool = random.nextBoolean() ? words : odd;
            words.set(random.nextInt(words.size()), pool.get(random.nextInt(pool.size())));
        }
        try {
            Assembly assembly = assemble(String.join("\n", words));
            int main = assembly.labels().get("main");
            assertThat(HexFormat.of().formatHex(assembly.rom(), 0, 2))
                    .as("the ROM starts with a jump to main")
                    .isEqualTo(Integer.toHexString(0x1000 | main));
        } catch (AssemblyException diagnostic) {
            assertThat(diagnostic.getMessage()).containsPattern("^game.8o:\\d+:\\d+: ");
        }
    }
}
