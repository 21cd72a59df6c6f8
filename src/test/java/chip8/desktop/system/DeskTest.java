package chip8.desktop.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeskTest {
    private static final Area LAPTOP = new Area(0, 0, 1366, 728);
    private static final Area TO_THE_LEFT = new Area(-1920, 0, 1920, 1080);
    private static final Desk.Frame FRAME = new Desk.Frame(8, 31, 8, 8);
    private static final Desk DESK = new Desk(List.of(LAPTOP, TO_THE_LEFT), FRAME);

    @Test
    void aTallWindowLeavesRoomForItsTitleBar() {
        assertThat(DESK.centre(1280, 800)).isEqualTo(new Area(43, 31, 1280, 689));
    }

    @Test
    void aWindowStaysOnTheMonitorThatHasMostOfIt() {
        assertThat(DESK.fit(new Area(-1000, 90, 800, 500))).isEqualTo(new Area(-1000, 90, 800, 500));
        assertThat(DESK.fit(new Area(-700, -20, 800, 500))).isEqualTo(new Area(-808, 31, 800, 500));
    }

    @Test
    void aWindowWhoseMonitorIsGoneIsCentred() {
        assertThat(new Desk(List.of(LAPTOP), FRAME).fit(new Area(-1000, 90, 800, 500)))
                .isEqualTo(new Area(283, 125, 800, 500));
    }

    @Test
    void withoutMonitorsTheSizeIsKept() {
        assertThat(new Desk(List.of(), FRAME).fit(new Area(9, 9, 800, 500))).isEqualTo(new Area(0, 0, 800, 500));
    }

    @Test
    void aPlacementIsReadBackAndNonsenseIsNone() {
        Placement left = new Placement(TO_THE_LEFT, true);
        assertThat(left.text()).isEqualTo("1920x1080 at -1920,0 maximised");
        assertThat(Placement.parse(left.text())).contains(left);
        assertThat(Placement.parse("")).isEmpty();
        assertThat(Placement.parse("99999999999x1 at 0,0")).isEmpty();
    }
}
