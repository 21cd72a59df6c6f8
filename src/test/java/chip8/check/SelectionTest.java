package chip8.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
    @Test
    void oneCauseIsShownOnceAndKeepsItsMoment() {
        Finding.Moment moment = new Finding.Moment(7, 0, List.of(0x202));
        Finding read = Finding.error("runs-into-data", 0x202, "certain", "");
        Finding met = Finding.warning("stack-overflow", 0x202, "likely", "").at(moment);
        assertThat(Selection.of(List.of(met, read), null)).containsExactly(read.at(moment));
    }

    @Test
    void otherCausesAndOtherPlacesStayWithTheGravestFirst() {
        Finding note = Finding.note("quirk-wrap", 0x202, "", "");
        Finding warning = Finding.warning("stale-i", 0x202, "", "");
        Finding error = Finding.error("unwritten-memory", 0x204, "", "");
        assertThat(Selection.of(List.of(note, warning, error), null)).containsExactly(error, warning, note);
    }
}
