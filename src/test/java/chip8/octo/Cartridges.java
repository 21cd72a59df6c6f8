package chip8.octo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Builds GIFs for tests with the JDK's own encoder, which shares nothing with the reader. */
public final class Cartridges {
    private Cartridges() {}

    /** The bytes of the JSON in a cartridge of one frame. */
    public static byte[] payloadOf(byte[] gif) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(gif));
        byte[] bytes = new byte[image.getWidth() * image.getHeight() / 2];
        for (int at = 0; at < 2 * bytes.length; at++) {
            int rgb = image.getRGB(at % image.getWidth(), at / image.getWidth());
            bytes[at / 2] = (byte) (bytes[at / 2] << 4 | (rgb >> 13 & 8) | (rgb >> 7 & 6) | (rgb & 1));
        }
        return Arrays.copyOfRange(bytes, 4, 4 + ByteBuffer.wrap(bytes).getInt());
    }

    public static byte[] holding(String json) throws IOException {
        byte[] text = json.getBytes(ISO_8859_1);
        byte[] payload = ByteBuffer.allocate(4 + text.length)
                .putInt(text.length)
                .put(text)
                .array();
        int[] colors = IntStream.range(0, 16)
                .map(n -> (n >> 3) << 16 | (n >> 1 & 3) << 8 | (n & 1) | 0x404040)
                .toArray();
        BufferedImage image = new BufferedImage(
                160, 128, BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 16, colors, 0, false, -1, 0));
        for (int at = 0; at < 2 * payload.length; at++) {
            image.getRaster().setSample(at % 160, at / 160, 0, payload[at / 2] >> (at % 2 == 0 ? 4 : 0) & 0xF);
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), plain);
        }
        return file.toByteArray();
    }
}
