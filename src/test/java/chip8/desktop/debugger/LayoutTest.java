package chip8.desktop.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LayoutTest {
    private final Layout layout = Layout.of(new Layout.Room(1000, 600, 16), """
            [Window][Preferences]
            Pos=60,60

            [Window][Timeline]
            DockId=0x00000002,0

            [Docking][Data]
            DockSpace ID=0x0000000A Size=1000,600 Split=Y
              DockNode ID=0x00000001 Parent=0x0000000A SizeRef=1000,540 CentralNode=1
              DockNode ID=0x00000002 Parent=0x0000000A SizeRef=1000,60""");

    @Test
    void thePanelsAloneAreStoredAndReadBack() {
        assertThat(layout.stored()).doesNotContain("Preferences");
        assertThat(Layout.parse(layout.stored())).isEqualTo(layout);
    }

    @Test
    void noDamagedTextReachesImGui() {
        String stored = layout.stored();
        for (int at = 0; at < stored.length(); at++) {
            assertThat(Layout.parse(stored.substring(0, at))).isNull();
            assertThat(Layout.parse(stored.substring(0, at) + stored.substring(at + 1)))
                    .isNull();
        }
    }

    @Test
    void panelsKeepTheirShareAndTheTimelineItsLines() {
        assertThat(layout.fittedTo(new Layout.Room(500, 300, 16))).contains("SizeRef=500,270", "SizeRef=500,60");
        assertThat(layout.fittedTo(new Layout.Room(2000, 1200, 32))).contains("SizeRef=2000,1080", "SizeRef=2000,120");
    }
}
