package chip8.media;

import static chip8.media.SynthTest.risingEdges;
import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Cpu;
import chip8.core.Platform;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs sound like, from their instructions to the samples that are played. */
class FrameSoundTest {
    private static final int FRAME = Synth.RATE / 60;
    private static final String ONCE = "A220 0601 1204";
    private static final String LOOP = "A220 0600 1204";

    @ParameterizedTest
    @CsvSource({
        "chip8, 6000, 440",
        "chip8x, 6000, 213",
        "chip8x, F0F8, 213",
        "eti660, 6000, 513",
        "eti660, 6063 F000, 277",
        "chip8x, 6036 F0F8, 501",
        "chip8x, 6003 F0F8, 6884"
    })
    void theBuzzerHasItsPlatformsTone(String platform, String tuning, long hertz) {
        Platform machine = Platform.named(platform);
        List<FrameSound> second = frames(machine, bytes(tuning + "61FF F118 F00A"), machine.framesPerSecond());
        assertThat(risingEdges(render(second))).isBetween(hertz - 1, hertz + 1);
    }

    @ParameterizedTest
    @CsvSource({"8000, 4000", "11025, 2000", "44100, 30000"})
    void aSampleHasItsRateAndLength(int rate, int length) {
        short[] heard = render(mega(ONCE, rate, length, 60));
        int end = (int) ((long) length * Synth.RATE / rate);
        assertThat(risingEdges(Arrays.copyOf(heard, end))).isEqualTo(length / 40);
        assertThat(heard[end - 1]).isGreaterThan((short) 10_000);
        assertThat(Arrays.copyOfRange(heard, end + 100, heard.length)).containsOnly((short) 0);
    }

    @Test
    void aLoopRepeatsExactly() {
        short[] heard = render(mega(LOOP, 8000, 120, 10));
        assertThat(risingEdges(heard)).isEqualTo(33);
        assertThat(Arrays.copyOfRange(heard, 720, 1440)).isEqualTo(Arrays.copyOfRange(heard, 7200, 7920));
    }

    @Test
    void aLoopSoundsUntilItIsStopped() {
        List<FrameSound> frames = mega("A220 0600 6002 F015 F007 3000 1208 0700 1210", 8000, 40, 4);
        assertThat(frames).map(FrameSound::isAudible).containsExactly(true, true, false, false);
    }

    @ParameterizedTest
    @CsvSource({"0, 40", "8000, 0"})
    void aSampleWithoutRateOrLengthIsSilent(int rate, int length) {
        assertThat(render(mega(LOOP, rate, length, 2))).containsOnly((short) 0);
    }

    @Test
    void aFrameSoundsTheSameWhateverWasPlayedBefore() {
        List<FrameSound> frames = mega(ONCE, 8000, 4000, 20);
        short[] rewound = render(List.of(frames.get(18), frames.get(7)));
        assertThat(Arrays.copyOfRange(rewound, FRAME + 100, 2 * FRAME))
                .isEqualTo(Arrays.copyOfRange(render(frames), 7 * FRAME + 100, 8 * FRAME));
    }

    @Test
    void startsJumpsAndPausesDoNotClick() {
        List<FrameSound> frames = mega(ONCE, 8000, 4000, 20);
        short[] heard =
                render(List.of(frames.get(0), frames.get(8), frames.get(8).released(), frames.get(9)));
        assertThat(Math.abs(heard[0])).isLessThan(700);
        assertThat(IntStream.range(1, heard.length).map(at -> Math.abs(heard[at] - heard[at - 1])))
                .allMatch(step -> step < 700);
    }

    @Test
    void aFrameCanBeRenderedInPieces() {
        FrameSound frame = mega(ONCE, 11_025, 4000, 1).get(0);
        Synth synth = new Synth();
        synth.render(frame, 160);
        assertThat(render(List.of(frame))).endsWith(synth.render(frame.after(160), FRAME - 160));
    }

    /** The sample, at 0x220, is a cosine of 40 bytes a cycle. */
    private static List<FrameSound> mega(String code, int rate, int length, int frames) {
        ByteBuffer rom = ByteBuffer.allocate(0x26 + length).put(bytes(code));
        rom.position(0x20).putShort((short) rate).putInt(length << 8);
        for (int at = 0; at < length; at++) {
            rom.put((byte) Math.round(128 + 100 * Math.cos(2 * Math.PI * at / 40)));
        }
        return frames(Platform.named("megachip"), rom.array(), frames);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static List<FrameSound> frames(Platform platform, byte[] rom, int count) {
        Cpu cpu = new Cpu(platform);
        return Stream.iterate(cpu.boot(rom, platform.start(), 0), state -> cpu.frame(state, 0))
                .skip(1)
                .limit(count)
                .map(state -> FrameSound.of(platform, state))
                .toList();
    }

    private static short[] render(List<FrameSound> frames) {
        Synth synth = new Synth();
        ShortBuffer heard = ShortBuffer.allocate(
                frames.stream().mapToInt(FrameSound::length).sum());
        frames.forEach(frame -> heard.put(synth.render(frame, frame.length())));
        return heard.array();
    }
}
