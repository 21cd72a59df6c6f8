package chip8.desktop.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageBoxTest {
    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Mac OS X"})
    void aNameIsNeitherShellSyntaxNorMarkup(String system) {
        assertThat(MessageBox.plainText("Tom's \"$5\" <a&b>`\\\t\n.", system)).isEqualTo("Tom’s ”＄5” ‹a＆b›‘＼ \n.");
    }

    @Test
    void windowsKeepsItsBackslashes() {
        assertThat(MessageBox.plainText("C:\\Tom's", "Windows 11")).isEqualTo("C:\\Tom’s");
    }
}
