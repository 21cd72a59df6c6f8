package chip8.session.library;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Says when and how long a game was played. */
public final class PlayWords {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

    private PlayWords() {}

    public static String when(Instant moment, ZonedDateTime now) {
        ZonedDateTime then = moment.atZone(now.getZone());
        long days = ChronoUnit.DAYS.between(then.toLocalDate(), now.toLocalDate());
        return days == 0 || days == 1
                ? (days == 0 ? "Today at " : "Yesterday at ") + TIME.format(then)
                : DAY.format(then);
    }

    public static String howLong(Duration total) {
        if (total.toMinutes() == 0) {
            return "under a minute";
        }
        return (total.toHours() > 0 ? total.toHours() + " h " : "") + total.toMinutesPart() + " min";
    }
}
