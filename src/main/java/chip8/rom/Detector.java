package chip8.rom;

import static java.util.Objects.requireNonNullElse;

import chip8.core.Platform;

/** Works out settings from a ROM's content. */
final class Detector {
    private Detector() {}

    static Opinion detect(Program program, Choices given) {
        return PlatformEvidence.of(program, requireNonNullElse(given.start(), Platform.PROGRAM_START));
    }
}
