package chip8.octo.lint;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.octo.Assembler;
import chip8.octo.Assembly;
import chip8.octo.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these programs, a slash ends a line. */
class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clobbered-vf 2    | : main sprite v0 v1 1 / if v2 < 1 then v3 := 1 / if vf == 1 then v4 += 1 loop again
            clobbered-vf 2    | : main v0 += v1 / if vf > 0 then v3 := 1 loop again
            clobbered-vf 1    | : clamp if v2 > 9 then v2 := 9 ; / : main v0 += v1 clamp v3 := vf loop again
            stale-i 3         | : a 1 : score i := hex v5 sprite v6 v6 5 ; / : main i := a score / sprite v0 v1 1 loop again
            stale-i 2         | : a 1 : b 0 : get i := b load v0 ; : main i := a / loop sprite v0 v1 1 / get get again
            stale-i 2         | : a 1 : b 0 : get i := b load v0 ; : main i := a load v1 - v1 get / save v1 - v1 loop again
            sprite-too-tall 2 | : ship 1 2 : main i := ship / sprite v1 v2 5 loop again
            sprite-too-tall 2 | : a 1 2 : b 3 4 5 : main i := a sprite v0 v0 2 / sprite v1 v2 3 i := b loop again
            sprite-too-tall 1 | : a 1 2 : draw sprite v1 v2 3 ; / : main i := a draw loop again
            missing-return 2  | : step / v1 += 1 / : main loop step again
            missing-return 2  | : step / v1 += 1 / : ship 255 255 : main step loop again
            missing-return 2  | : main loop step again / : step v1 += 1
            leaked-call 2     | : lose clear / jump main / : main loop if v1 == 9 then lose again
            leaked-call 2     | : lose clear / main ; / : main loop if v1 == 9 then lose again
            leaked-call 1     | : lose jump play / : play loop if v1 == 9 then lose again : main play
            misaligned-jump 2 | : table v1 := 1 ; / : choose jump0 table / : main v0 := 1 choose loop again
            misaligned-jump 2 | : table jump main jump main : main v2 := random 1 v0 := v2 / jump0 table
            partial-then 2    | :macro hurt { v5 -= 1 buzzer := v6 } : main / if v0 == 3 then hurt loop again
            partial-then 2    | : main / if v0 == 3 then if v1 < 4 then v2 := 1 loop again
            partial-then 2    | : main / if v0 == 3 then :unpack 0xA main loop again
            """)
    void blamesTheLineAtFault(String expected, String program) {
        assertThat(warnings(program.replace('/', '\n'))).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a flag that is copied first | : main loop v0 += v1 v3 := vf if v2 < 1 then v3 := 1 again
            a flag that is set anew     | : main loop if v2 < 1 then v3 := 1 v0 += v1 if vf == 1 then clear again
            a subtraction by hand       | : main loop vf := 5 vf -= v1 if vf == 0 then v3 := 1 v4 := vf again
            a routine that picks i      | : a 1 : b 2 : pick if v0 == 1 then i := b ; : main i := a pick sprite v0 v0 1 loop again
            erasing what a routine drew | : a 1 : draw i := a sprite v0 v0 1 ; : main draw sprite v0 v0 1 loop again
            two labels drawn as one     | : a 1 2 : b 3 4 : main i := a sprite v0 v0 4 i := b loop again
            a height that is patched    | : a 1 : main i := rows save v0 i := a :next rows sprite v0 v0 9 loop again
            a save across labels        | : x 0 : y 0 : main loop i := x save v1 i := y load v0 again
            falling into a routine      | : twice once : once v1 += 1 ; : main loop twice once again
            an instruction filled in    | : get v1 := 0 : slot 0 0 load v0 ; : main loop i := slot save v1 get again
            a tail call                 | : a jump b : b v1 += 1 ; : main loop a b again
            recursion that ends         | : down v0 -= 1 if v0 != 0 then down ; : main loop down again
            leaving for good            | : lose jump over : main loop if v0 == 1 then lose while v1 == 0 again : over loop again
            a doubled offset            | : table jump main jump main : main v0 := random 1 v0 += v0 jump0 table
            an offset that is tested    | : table jump main : main v0 := random 1 if v0 == 1 then jump main jump0 table
            a macro of one instruction  | :macro hurt { v5 -= 1 } : main loop if v0 == 3 then hurt hurt again
            then within a macro         | :macro m { if v0 < 3 then v1 := 0 v2 := 0 } : main loop m again
            a long pointer              | : main loop if v0 == 3 then i := long main again
            """)
    void leavesIdiomsAlone(String idiom, String program) {
        assertThat(warnings(program)).as(idiom).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bricks", "grotto", "keypad", "rally", "viper"})
    void findsNothingInOurGames(String game) throws IOException {
        assertThat(warnings(Files.readString(Path.of("roms", game + ".8o")))).isEmpty();
    }

    private static List<String> warnings(String program) {
        Assembly assembly = Assembler.assemble(new Source("test.8o", program));
        return Warnings.of(assembly).stream()
                .map(warning -> warning.kind() + " " + assembly.lineOf(warning.address()))
                .toList();
    }
}
