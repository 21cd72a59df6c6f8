package chip8.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
    /** What {@link PublicApi} lists for release 27c2c47. A later release may add lines, and none may remove one. */
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    @Test
    void everyReleasedMemberOfTheLibraryIsStillOfferedWithItsSignature() throws IOException {
        List<String> offered = PublicApi.of(new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("chip8.core"));
        assertThat(Files.readAllLines(RELEASED))
                .isNotEmpty()
                .filteredOn(member -> !offered.contains(member))
                .as("released members that are gone, changed or now internal")
                .isEmpty();
    }
}
