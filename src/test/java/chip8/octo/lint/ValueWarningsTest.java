package chip8.octo.lint;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.octo.Assembler;
import chip8.octo.Assembly;
import chip8.octo.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these programs, a slash ends a line. */
class ValueWarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed-condition 2  | : main loop v0 := random 15 / if v0 > 20 then clear again
            fixed-condition 2  | : main loop v0 := key / if v0 == 16 begin clear end again
            fixed-condition 2  | : main loop v0 += 1 / if v0 > 255 then v0 := 0 again
            fixed-condition 2  | : main loop v0 -= 1 / if v0 >= 0 then clear again
            fixed-condition 2  | : main loop v0 += 2 / if v0 == 63 then v0 := 0 again
            fixed-condition 2  | : main loop v0 := delay v1 := 6 v0 &= v1 / if v0 == 1 then clear again
            fixed-condition 2  | : main loop sprite v0 v0 1 / if vf == 255 then clear again
            fixed-condition 2  | : roll v0 := random 3 ; : main loop roll / if v0 == 4 then clear again
            no-such-key 2      | : held / if v0 key then clear ; : main loop v0 := 65 held v0 := 68 held again
            endless-loop 2     | : main v0 := 9 loop v0 -= 1 / while v0 >= 0 again exit
            endless-loop 2     | : main v0 := 9 loop v0 -= 2 / if v0 != 0 then again exit
            endless-loop 2     | : main v0 := delay loop / if v0 != 0 then again exit
            endless-loop 2     | : main loop sprite v0 v1 1 v1 += 1 / if v0 != 8 then again exit
            endless-loop 2     | : main loop v0 := 0 v0 += 1 / if v0 != 8 then again exit
            endless-loop 2     | : f v1 := 0 buzzer := v1 ; : main loop f v1 += 1 / if v1 != 8 then again exit
            no-flag 2          | : main loop v0 -= 1 / if vf == 0 then clear again
            no-flag 2          | : main loop sprite v0 v0 1 if vf == 1 then clear v0 += 9 / v1 += vf again
            unread-value 2     | : main / v0 := 10 / v0 := 20 sprite v0 v1 1 exit
            unread-value 2     | : f v1 := delay buzzer := v1 ; : main / v1 := 5 / f sprite v1 v1 1 exit
            unread-value 2     | : a 1 2 : main / v1 := 5 / i := a load v1 sprite v0 v1 1 exit
            alias-clash 2      | :alias x v1 :alias t v1 : f / t := delay buzzer := t ; / : main loop x += 1 f sprite x x 1 again
            load-past-data 2   | : t 1 2 3 4 : main v0 := random 7 i := t i += v0 / load v0 exit
            load-past-data 2   | : t 1 2 : main i := t / load v2 exit
            one-plane-sprite 2 | : a 1 2 : draw i := a / sprite v0 v0 2 ; : main plane 3 draw exit
            """)
    void blamesTheLineAtFault(String expected, String program) {
        assertThat(warnings(program, Evidence.NONE)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a switch                 | :const DEBUG 0 : main v5 := DEBUG loop if v5 == 1 then clear again
            a mode that is not used  | : f if v0 == 3 then clear ; : main loop v0 := 1 f v0 := 2 f again
            a demo                   | : main v5 := 1 loop sprite v0 v0 1 v0 += 1 while v5 == 1 again exit
            a game that never quits  | : main loop v0 := key if v5 != 9 then again exit
            a spare clamp            | : main loop v0 := random 15 if v0 > 20 then v0 := 20 buzzer := v0 again
            a last case              | : main loop v0 := random 1 if v0 == 0 then jump main if v0 == 1 then clear again
            a counter in a routine   | : step v0 += 1 ; : main loop step if v0 != 9 then again exit
            a counter in memory      | : n 0 : main loop i := n load v0 if v0 != 9 then again exit
            a wait for a key         | : main v0 := 5 loop if v0 -key then again exit
            a flag that is kept      | : main loop sprite v0 v1 1 v0 += 1 if vf == 1 then clear again
            a flag from a routine    | : hit sprite v0 v1 1 ; : main loop hit v0 += 1 if vf == 1 then clear again
            a default                | : main loop v0 := 1 if v1 key then v0 := 2 buzzer := v0 again
            a sum for its carry      | : main loop v0 := delay v0 += v1 v0 := vf buzzer := v0 again
            a macro's other use      | :macro m N { if v0 == N then clear } : main loop v0 := random 3 m 2 m 9 again
            a patched mask           | : main loop i := m save v0 :next m v0 := random 1 if v0 == 2 then clear again
            an argument              | :alias a v0 :alias b v0 : f b += 1 buzzer := b ; : main loop a := key f again
            a table that is in reach | : t 1 2 3 4 : main v0 := random 3 i := t i += v0 load v0 exit
            a blank second plane     | : a 1 2 : b 0 0 : main plane 3 i := a sprite v0 v0 2 i := b sprite v0 v0 1 exit
            """)
    void leavesIdiomsAlone(String idiom, String program) {
        assertThat(warnings(program, Evidence.NONE)).as(idiom).isEmpty();
    }

    @Test
    void whatTheRunDidIsNotImpossible() {
        String program = ": main loop v0 := random 1 if v0 == 2 then clear again";
        assertThat(warnings(program, Evidence.NONE)).containsExactly("fixed-condition 1");
        assertThat(warnings(program, new Evidence(address -> address == 0x204, address -> false)))
                .isEmpty();
        assertThat(warnings(program, new Evidence(address -> false, address -> address == 0x201)))
                .isEmpty();
    }

    private static List<String> warnings(String program, Evidence evidence) {
        Assembly assembly = Assembler.assemble(new Source("test.8o", program.replace('/', '\n')));
        return Warnings.of(assembly, evidence).stream()
                .map(warning -> warning.kind() + " " + assembly.lineOf(warning.address()))
                .toList();
    }
}
