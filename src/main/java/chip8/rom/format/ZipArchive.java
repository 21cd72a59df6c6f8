package chip8.rom.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import chip8.io.SafeFiles;
import chip8.io.UnusableException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open ZIP file, read within limits and only into memory. */
public final class ZipArchive implements AutoCloseable {
    public static final int MAX_MEGABYTES = 100;
    private static final int MAX_ENTRIES = 20_000;
    private static final int MAX_ENTRY_MEGABYTES = 16;
    private static final int MAX_UNPACKED_MEGABYTES = 256;

    private final Path file;
    private final ZipFile zip;

    public ZipArchive(Path file) {
        this.file = file;
        try {
            if (Files.size(file) > MAX_MEGABYTES << 20) {
                throw beyondLimit("be " + MAX_MEGABYTES + " MB");
            }
            zip = open(file);
        } catch (ZipException | EOFException | IllegalArgumentException problem) {
            throw refusal(String.valueOf(problem.getMessage()));
        } catch (IOException problem) {
            throw new UnusableException("read", file, problem);
        }
        if (zip.size() > MAX_ENTRIES) {
            close();
            throw beyondLimit("have " + MAX_ENTRIES + " entries");
        }
    }

    /** By content. A pipe is not looked into, because that would use up its first bytes. */
    static boolean isZip(Path file) {
        return Files.isRegularFile(file)
                && List.of("PK\3\4", "PK\5\6").contains(new String(SafeFiles.head(file, 3), ISO_8859_1));
    }

    /** A name that is not marked as UTF-8 should be CP437, but macOS and others write UTF-8 without the mark. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return open(file, UTF_8);
        } catch (ZipException | IllegalArgumentException notUtf8) {
            return open(file, Charset.forName("IBM437"));
        }
    }

    private static ZipFile open(Path file, Charset names) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), names);
        try {
            // Comments are decoded only as entries are listed, so list them while another charset can be tried.
            zip.stream().limit(MAX_ENTRIES).forEach(ZipEntry::getComment);
            return zip;
        } catch (IllegalArgumentException undecodable) {
            zip.close();
            throw undecodable;
        }
    }

    /** The files in it, by name, less the hidden ones and those that macOS adds. */
    public List<ZipMember> members() {
        return zip.stream()
                .map(entry -> new ZipMember(file, entry.getName()))
                .filter(ZipMember::isVisibleFile)
                .distinct()
                .sorted(Comparator.comparing(ZipMember::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    long size(ZipMember member) {
        return entry(member).getSize();
    }

    /** Refuses to start on members that together are too much to unpack. */
    public void requireUnpackable(List<ZipMember> members) {
        if (members.stream().mapToDouble(this::size).sum() > MAX_UNPACKED_MEGABYTES << 20) {
            throw beyondLimit("hold " + MAX_UNPACKED_MEGABYTES + " MB of programs when unpacked");
        }
    }

    /** Never unpacks more than the size that the archive states. */
    public byte[] read(ZipMember member) {
        ZipEntry entry = entry(member);
        if (entry.getSize() < 0 || entry.getSize() > MAX_ENTRY_MEGABYTES << 20) {
            throw new UnusableException(
                    member + " is too large: a file in a ZIP archive may unpack to " + MAX_ENTRY_MEGABYTES + " MB");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            return bytes;
        } catch (IOException problem) {
            throw new UnusableException(
                    member + " is damaged (" + UnusableException.reason(problem) + "); download the ZIP archive again");
        }
    }

    private ZipEntry entry(ZipMember member) {
        ZipEntry entry = zip.getEntry(member.name());
        if (entry == null) {
            throw new UnusableException(member + " is no longer in its ZIP archive");
        }
        return entry;
    }

    /** The JDK tells these causes apart only in its message. */
    private UnusableException refusal(String reason) {
        if (reason.contains("encrypted")) {
            return new UnusableException(file + " is an encrypted ZIP archive; unpack it with its password first");
        } else if (reason.contains("compression method")) {
            return new UnusableException(
                    file + " is a ZIP archive packed by a method other than Deflate; unpack it first");
        }
        return new UnusableException(file + " is a damaged or incomplete ZIP archive; download it again");
    }

    private UnusableException beyondLimit(String limit) {
        return new UnusableException(file + " is too large: a ZIP archive may " + limit + "; unpack it first");
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException problem) {
            throw new UnusableException("close", file, problem);
        }
    }
}
