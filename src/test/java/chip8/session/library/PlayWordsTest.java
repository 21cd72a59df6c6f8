package chip8.session.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayWordsTest {
    @ParameterizedTest
    @CsvSource({
        "2020-03-04T22:05:00Z, Today at 00:05",
        "2020-03-04T21:55:00Z, Yesterday at 23:55",
        "2020-03-03T21:55:00Z, 3 Mar 2020"
    })
    void daysAreThoseOfTheUsersZone(Instant moment, String words) {
        assertThat(PlayWords.when(moment, ZonedDateTime.parse("2020-03-05T00:10+02:00")))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"PT59S, under a minute", "PT59M, 59 min", "PT25H1M, 25 h 1 min"})
    void aDurationIsGivenToTheMinute(Duration total, String words) {
        assertThat(PlayWords.howLong(total)).isEqualTo(words);
    }
}
