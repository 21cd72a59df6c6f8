package chip8.media;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Streams sound to a 16-bit mono WAV file. */
public final class WavWriter implements Closeable {
    private static final int HEADER = 44;
    private static final long MAX_BYTES = Integer.MAX_VALUE;

    private final FileChannel channel;
    private final Synth synth = new Synth();

    public WavWriter(Path file) throws IOException {
        channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        channel.position(HEADER);
    }

    public void add(FrameSound sound) throws IOException {
        short[] samples = synth.render(sound, sound.length());
        if (channel.position() + 2L * samples.length > MAX_BYTES) {
            throw new IOException("a WAV file holds at most 2 GB, about six hours");
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        write(bytes);
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            int length = (int) Math.max(0, channel.position() - HEADER);
            ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
            header.put("RIFF".getBytes(US_ASCII)).putInt(HEADER - 8 + length).put("WAVEfmt ".getBytes(US_ASCII));
            header.putInt(16)
                    .putShort((short) 1)
                    .putShort((short) 1)
                    .putInt(Synth.RATE)
                    .putInt(2 * Synth.RATE);
            header.putShort((short) 2)
                    .putShort((short) 16)
                    .put("data".getBytes(US_ASCII))
                    .putInt(length);
            channel.position(0);
            write(header.flip());
        }
    }
}
