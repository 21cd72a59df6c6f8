package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chip8.io.UnusableException;
import chip8.session.app.Notices;
import chip8.store.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
    private final List<String> log = new ArrayList<>();
    private long seconds;
    private final Notices notices = new Notices(log::add, () -> seconds * 1_000_000_000);

    private List<String> shownAt(long second) {
        seconds = second;
        return notices.current().stream().map(Notices.Notice::text).toList();
    }

    private static Runnable failing(String cause) {
        return () -> {
            throw new UnusableException(cause);
        };
    }

    @Test
    void aKeyAnswersTheNoticeWithARemedyOnce() {
        notices.offer("Saved", new Notices.Remedy("Undo", () -> log.add("undone")));
        notices.warn("full disk");
        notices.answer();
        notices.answer();
        assertThat(log).containsExactly("undone");
        assertThat(shownAt(0)).containsExactly("full disk");
    }

    @Test
    void aGamepadsButtonAnswersFirstAndThenDismissesTheNewest() {
        notices.warn("older");
        notices.offer("Saved", new Notices.Remedy("Undo", () -> log.add("undone")));
        notices.warn("newer");
        notices.answerOrDismiss();
        assertThat(log).containsExactly("undone");
        notices.answerOrDismiss();
        assertThat(shownAt(0)).containsExactly("older");
    }

    @Test
    void newsRunsOutBeforeAProblemDoes() {
        notices.attempt(failing("full disk"));
        notices.tell("Saved");
        assertThat(shownAt(3)).containsExactly("full disk", "Saved");
        assertThat(shownAt(4)).containsExactly("full disk");
        assertThat(shownAt(13)).isEmpty();
    }

    @Test
    void anOfferStaysTwiceAsLongAsOtherNews() {
        notices.offer("Resumed", new Notices.Remedy("Start over", () -> {}));
        assertThat(shownAt(6)).containsExactly("Resumed");
        assertThat(shownAt(7)).isEmpty();
    }

    @Test
    void newsReplacesNewsAndIsNotLogged() {
        notices.tell("Saved");
        notices.tell("Loaded");
        assertThat(shownAt(0)).containsExactly("Loaded");
        assertThat(log).isEmpty();
    }

    @Test
    void theThreeLatestProblemsShowOnceEachUntilDismissed() {
        Stream.of("a", "b", "c", "d", "c").forEach(cause -> notices.attempt(failing(cause)));
        assertThat(shownAt(0)).containsExactly("b", "d", "c");
        notices.dismiss(notices.current().get(1));
        assertThat(shownAt(0)).containsExactly("b", "c");
    }

    @Test
    void housekeepingFailsAloudOnceAndARequestEveryTime() {
        notices.attemptQuietly(failing("full disk"));
        notices.attemptQuietly(failing("full disk"));
        assertThat(log).containsExactly("chip8: full disk");
        assertThat(notices.attempt(failing("full disk"))).isFalse();
        assertThat(notices.attempt(() -> {})).isTrue();
        assertThat(log).hasSize(2);
    }

    @Test
    void aBugIsNotPassedOffAsANotice() {
        Runnable bug = () -> {
            throw new IllegalStateException();
        };
        assertThatThrownBy(() -> notices.attempt(bug)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aDamagedFileCanBeSetAside(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.json"), "{broken");
        notices.attempt(new Home(folder).settings()::load);
        notices.current().get(0).remedy().action().run();
        assertThat(file).doesNotExist();
        assertThat(folder.toFile().listFiles())
                .anySatisfy(kept -> assertThat(kept).hasContent("{broken"));
    }
}
