package chip8.session;

import static org.assertj.core.api.Assertions.assertThat;

import chip8.core.Speed;
import chip8.rom.Choices;
import chip8.rom.Role;
import chip8.rom.controls.FoundControls;
import chip8.rom.controls.Games;
import chip8.rom.controls.InputStyle;
import chip8.rom.controls.KeySet;
import chip8.rom.controls.Opening;
import chip8.session.game.CurrentGame;
import chip8.session.input.ControlHint;
import chip8.session.input.Controls;
import chip8.session.input.KeyMap;
import chip8.session.input.Remapping;
import chip8.store.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControlsTest extends Windowless {
    /** A sprite that key 4 moves left and key 6 right. */
    private static final String PADDLE =
            "6020 6110 F229 D015 D015 6304 E3A1 70FF 6306 E3A1 7001 D015 6401 F415 F407 3400 121C 1208";

    private static final FoundControls FOR_TWO = new FoundControls(
            InputStyle.ROLES,
            Map.of(Role.UP, 1, Role.DOWN, 4, Role.ACTION, 5, Role.PLAYER_2_UP, 0xC, Role.PLAYER_2_DOWN, 0xD),
            Set.of(),
            new KeySet(0x3032),
            KeySet.NONE,
            KeySet.NONE,
            Map.of(),
            Opening.NONE,
            true,
            "");

    private void findControls() {
        session.controls().find();
        session.controls().awaitExperiments();
    }

    private String hint() {
        return session.controls().hint(game(), name -> name).orElse("");
    }

    private void openPaddle() throws IOException {
        launch(rom("paddle.ch8", PADDLE));
        findControls();
    }

    private List<Integer> keysOf(String... controls) {
        KeyMap keyMap = session.controls().keyMap(game());
        return Stream.of(controls)
                .map(control -> keyMap.keyOf(control, control))
                .toList();
    }

    @Test
    void arrowsAndPadsPressTheRolesThatWereFoundAndTheBlockStays() throws IOException {
        openPaddle();
        assertThat(keysOf("Left", "Right", "Pad Left", "Up", "Q", "W")).containsExactly(4, 6, 4, Choices.UNBOUND, 4, 5);
    }

    @Test
    void theHintComesWithTheControlsAndFollowsARemapping() throws IOException {
        launch(rom("paddle.ch8", PADDLE));
        assertThat(hint()).isEmpty();
        findControls();
        assertThat(hint()).startsWith("Left Right move");
        session.remapping().takeRole("Left");
        assertThat(hint()).startsWith("Q Right move");
        assertThat(notices()).isEmpty();
    }

    @Test
    void aProgramThatReadsNoKeysHasNoHint() throws IOException {
        launch(counter());
        findControls();
        assertThat(hint()).isEmpty();
    }

    @Test
    void theSecondPadIsTheSecondPlayerWhereThereIsOne() throws IOException {
        openPaddle();
        assertThat(session.controls().keyMap(game()).keyOf("Pad 2 Left", "Pad Left"))
                .isEqualTo(4);
        KeyMap forTwo = new KeyMap(session.storage().settings(), game().settings(), FOR_TWO);
        assertThat(forTwo.keyOf("Pad 2 Up", "Pad Up")).isEqualTo(0xC);
        assertThat(forTwo.keyOf("Pad 2 A", "Pad A")).isEqualTo(Choices.UNBOUND);
        assertThat(ControlHint.of(forTwo, name -> name)).contains("Up Down move · Space action · Player 2: I K move");
    }

    @Test
    void theUsersKeysLieOverDetectionAndTheGamesOwnOverThose() throws IOException {
        openPaddle();
        session.storage().set(Setting.KEYS, Map.of("Left", 2, "Right", 3, "Up", 7));
        assertThat(keysOf("Left", "Right", "Up")).containsExactly(2, 3, 7);
        Remapping remapping = session.remapping();
        remapping.setKeyInGame(Role.RIGHT, 9);
        remapping.bindInGame("Up", 1);
        assertThat(keysOf("Left", "Right", "Up")).containsExactly(2, 9, 1);
    }

    @Test
    void aControlThatIsGivenARoleLeavesItsOldJobAndIsRemembered() throws IOException {
        openPaddle();
        Remapping remapping = session.remapping();
        remapping.fixKey("H", 0);
        Stream.of("H", "A", "Right").forEach(control -> remapping.giveRole(control, Role.LEFT));
        remapping.takeRole("Left");
        openPaddle();
        assertThat(keysOf("H", "A", "Right", "Left")).containsExactly(4, 4, 4, Choices.UNBOUND);
        session.remapping().restoreDefaults();
        assertThat(keysOf("H", "A", "Right", "Left")).containsExactly(Choices.UNBOUND, 7, 6, 4);
    }

    @Test
    void controlsThatWereAddedToARoleFollowItToAnotherKey() throws IOException {
        openPaddle();
        Remapping remapping = session.remapping();
        remapping.bindInGame("H", 4);
        remapping.setKeyInGame(Role.LEFT, 2);
        openPaddle();
        assertThat(keysOf("H", "Left", "Q")).containsExactly(2, 2, 4);
        session.remapping().undoInGame();
        assertThat(keysOf("H", "Left")).containsExactly(Choices.UNBOUND, 4);
    }

    @Test
    void experimentsRunAgainForANewBuildButNotForANewSpeedAndTheOldAnswerHoldsMeanwhile() throws IOException {
        launch(rom("paddle.ch8", PADDLE));
        CurrentGame current = new CurrentGame();
        AtomicInteger runs = new AtomicInteger();
        Semaphore mayEnd = new Semaphore(0);
        Controls controls = new Controls(current, session.storage().settings(), setup -> {
            runs.incrementAndGet();
            mayEnd.acquireUninterruptibly();
            return FOR_TWO;
        });
        Runnable attend = () -> {
            current.set(game());
            controls.find();
        };
        attend.run();
        assertThat(controls.found(game())).isEmpty();
        mayEnd.release();
        controls.awaitExperiments();

        session.reloader().choose(game(), saved -> saved.withSpeed(Speed.perFrame(77)));
        attend.run();
        mayEnd.release();
        controls.awaitExperiments();
        assertThat(runs).hasValue(1);

        mayEnd.drainPermits();
        rom("paddle.ch8", PADDLE + " 0000");
        session.reloader().reset();
        attend.run();
        assertThat(controls.found(game())).contains(FOR_TWO);
        mayEnd.release();
        controls.awaitExperiments();
        assertThat(runs).hasValue(2);

        launch(counter());
        assertThat(controls.found(game())).isEmpty();
    }

    private List<Integer> keysNow(String... controls) {
        KeyMap keyMap = session.controls().keyMap(game());
        return Stream.of(controls)
                .map(control -> keyMap.keyAt(game().now(), control, control))
                .toList();
    }

    @Test
    void keysThatWereStoredByAReleaseComeFirstEvenAtATitle() throws IOException {
        Path file = source(Games.PADDLE);
        launch(file);
        findControls();
        assertThat(keysNow("Space", "Pad A", "5")).containsExactly(0xF, 0xF, 5);
        quit();
        Files.copy(
                Path.of("src/test/resources/format-1/settings.json"),
                home().folder().resolve("settings.json"),
                StandardCopyOption.REPLACE_EXISTING);
        launch(file);
        findControls();
        assertThat(keysNow("Space", "Pad A", "J")).containsExactly(Choices.UNBOUND, 0xF, 0xA);
        session.remapping().setKeyInGame(Role.ACTION, 2);
        session.remapping().bindInGame("5", 0xB);
        assertThat(keysNow("Pad A", "5")).containsExactly(2, 0xB);
    }

    private String hintOf(String text) throws IOException {
        launch(source(text));
        findControls();
        return session.controls().hint(game(), name -> name).orElse("");
    }

    @Test
    void theHintSaysHowEachKindOfGameIsPlayedAndAdmitsWhatItDoesNotKnow() throws IOException {
        assertThat(hintOf(Games.PADDLE)).isEqualTo("Type a number to begin · Left Right move · Space start and action");
        assertThat(hintOf(Games.DIGITS)).isEqualTo("Type a number");
        assertThat(hintOf(Games.BOARD)).isEqualTo("Play with 1 2 3 / Q W E / A S D · or click the keypad");
        assertThat(hintOf(": main v1 := 7 v1 += v2 loop if v3 == 1 begin if v1 key then v4 += 1 end again"))
                .startsWith("This game's keys are not known");
        assertThat(hintOf(": main loop v0 := 7 if v0 key then v4 += 1 v0 := 9 if v0 key then v5 += 1 again"))
                .isEqualTo("Try Left Right");
    }
}
