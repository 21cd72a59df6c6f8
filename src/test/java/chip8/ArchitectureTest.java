package chip8;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final List<String> PACKAGES =
            List.of("core", "host", "jit", "octo", "rom", "play", "debug", "store", "desktop", "cli");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("chip8");

    @ParameterizedTest
    @CsvSource({
        "core, core",
        "host, core",
        "jit, core",
        "octo, core",
        "rom, core octo",
        "play, core host jit octo rom",
        "debug, core host jit octo rom play",
        "store, core rom",
        "desktop, core host jit octo rom play debug store"
    })
    void packagesUseOnlyWhatTheyMay(String name, String allowed) {
        String[] forbidden = PACKAGES.stream()
                .filter(other -> !other.equals(name) && !allowed.contains(other))
                .map(other -> "chip8." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("chip8." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({"org.lwjgl.., desktop", "imgui.., desktop", "picocli.., cli", "org.objectweb.., jit"})
    void librariesStayInTheirPackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage("chip8." + owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(MAIN);
    }

    @Test
    void nothingUsesAwtWhichHangsBesideGlfwOnMacOs() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .check(MAIN);
    }

    @Test
    void coreHasNoInputOutputClockOrThread() {
        noClasses()
                .that()
                .resideInAPackage("chip8.core")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..", "java.time..", "com.google..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(MAIN);
    }
}
