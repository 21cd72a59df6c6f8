package chip8.desktop.system;

import java.util.Comparator;
import java.util.List;

/**
 * Works out where a window may go, so that all of it is on a monitor. GLFW places a window's content, so room must be
 * left for its frame.
 *
 * @param workAreas of the monitors, the main one first
 */
record Desk(List<Area> workAreas, Frame frame) {
    /** The thickness of the window's borders and title bar. */
    record Frame(int left, int top, int right, int bottom) {}

    /** In the middle of the main monitor. */
    Area centre(int width, int height) {
        if (workAreas.isEmpty()) {
            return new Area(0, 0, width, height);
        }
        Area room = room(workAreas.get(0));
        return into(
                room,
                new Area(
                        room.x() + (room.width() - width) / 2, room.y() + (room.height() - height) / 2, width, height));
    }

    /** Moved and shrunk onto the monitor that has most of it, or centred if none has any. */
    Area fit(Area wanted) {
        return workAreas.stream()
                .filter(area -> overlap(area, wanted) > 0)
                .max(Comparator.comparingLong(area -> overlap(area, wanted)))
                .map(area -> into(room(area), wanted))
                .orElseGet(() -> centre(wanted.width(), wanted.height()));
    }

    private Area room(Area workArea) {
        return new Area(
                workArea.x() + frame.left(),
                workArea.y() + frame.top(),
                Math.max(1, workArea.width() - frame.left() - frame.right()),
                Math.max(1, workArea.height() - frame.top() - frame.bottom()));
    }

    private static Area into(Area room, Area wanted) {
        int width = Math.min(wanted.width(), room.width());
        int height = Math.min(wanted.height(), room.height());
        int x = Math.max(room.x(), Math.min(wanted.x(), room.x() + room.width() - width));
        int y = Math.max(room.y(), Math.min(wanted.y(), room.y() + room.height() - height));
        return new Area(x, y, width, height);
    }

    private static long overlap(Area one, Area other) {
        int across = Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
        int down = Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
        return (long) Math.max(0, across) * Math.max(0, down);
    }
}
