package chip8.desktop.debugger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Where the panels are, in ImGui's own words, and the room that they were arranged in. */
record Layout(Room room, String ini) {
    private static final Pattern STORED = Pattern.compile("(?s)(\\w+) ((\\d{1,5}) (\\d{1,5}) (\\d{1,5})\n(.*))");
    private static final Pattern PAIR = Pattern.compile("\\b(Pos|Size|SizeRef)=(-?\\d+),(-?\\d+)");
    private static final Pattern TIMELINE_NODE =
            Pattern.compile("\\[" + Panel.TIMELINE.title() + "][^\\[]*DockId=(\\w+)");

    /** The size of the docking area, and of the text. */
    record Room(int width, int height, int em) {}

    /** Takes the panels' part of all that ImGui would save. */
    static Layout of(Room room, String everything) {
        return new Layout(
                room,
                Arrays.stream(everything.split("(?m)^(?=\\[)"))
                        .filter(Layout::isAboutPanels)
                        .collect(Collectors.joining()));
    }

    private static boolean isAboutPanels(String section) {
        return section.startsWith("[Docking]")
                || Arrays.stream(Panel.values())
                        .anyMatch(panel -> section.startsWith("[Window][" + panel.title() + "]"));
    }

    /** Null unless the text is just as it was stored: ImGui trusts what it reads, and a fault ends the program. */
    static @Nullable Layout parse(String stored) {
        Matcher parts = STORED.matcher(stored);
        if (!parts.matches() || !parts.group(1).equals(checksum(parts.group(2)))) {
            return null;
        }
        Room room = new Room(
                Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4)), Integer.parseInt(parts.group(5)));
        return new Layout(room, parts.group(6));
    }

    String stored() {
        String text = room.width() + " " + room.height() + " " + room.em() + "\n" + ini.strip();
        return checksum(text) + " " + text;
    }

    private static String checksum(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return Long.toHexString(checksum.getValue());
    }

    /** Each panel keeps its share of the room, but the timeline, which is one line, keeps its height in lines. */
    String fittedTo(Room other) {
        Matcher timeline = TIMELINE_NODE.matcher(ini);
        String timelineId = timeline.find() ? " ID=" + timeline.group(1) : null;
        double across = (double) other.width() / room.width();
        StringBuilder fitted = new StringBuilder();
        for (String line : ini.lines().toList()) {
            double down = timelineId != null && line.contains(timelineId)
                    ? (double) other.em() / room.em()
                    : (double) other.height() / room.height();
            fitted.append(PAIR.matcher(line)
                    .replaceAll(pair -> "$1=" + scaled(pair.group(2), across) + "," + scaled(pair.group(3), down)));
            fitted.append('\n');
        }
        return fitted.toString();
    }

    /** Never zero, which ImGui does not allow for a size. */
    private static long scaled(String number, double factor) {
        return Math.max(1, Math.round(Double.parseDouble(number) * factor));
    }
}
