package chip8.session.export;

import java.util.List;

/**
 * The content of an exported file.
 *
 * @param warnings how the game will differ where the file is played
 */
@SuppressWarnings("ArrayRecordComponent") // It is only carried to the file, and never compared.
public record Exported(byte[] bytes, List<String> warnings) {}
