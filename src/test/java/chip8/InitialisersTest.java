package chip8;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two threads deadlock if each begins to initialise a class that the other's class needs. */
class InitialisersTest {
    @Test
    void twoThreadsMayStartTheAssemblerAtOnce() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("chip8.octo", "chip8.analysis", "chip8.core", "chip8.io");
        assertThat(classes).isNotEmpty();
        assertThat(inCycles(classes)).isEmpty();
    }

    @Test
    void aCycleThroughMethodsIsFound() {
        assertThat(inCycles(new ClassFileImporter().importClasses(Hen.class, Egg.class)))
                .containsExactlyInAnyOrder("Hen", "Egg");
    }

    private static List<String> inCycles(JavaClasses classes) {
        return classes.stream()
                .filter(type -> neededBy(type).stream()
                        .anyMatch(other -> neededBy(other).contains(type)))
                .map(JavaClass::getSimpleName)
                .toList();
    }

    /** The other classes with an initialiser that this one's may reach. */
    private static Set<JavaClass> neededBy(JavaClass type) {
        Set<JavaClass> needed = new HashSet<>();
        Set<JavaCodeUnit> seen = new HashSet<>();
        Deque<JavaCodeUnit> waiting = new ArrayDeque<>();
        type.getStaticInitializer().ifPresent(waiting::add);
        while (!waiting.isEmpty()) {
            JavaCodeUnit code = waiting.remove();
            if (!seen.add(code) || !code.getOwner().getPackageName().startsWith("chip8")) {
                continue;
            }
            code.getAccessesFromSelf()
                    .forEach(access -> access.getTargetOwner()
                            .getStaticInitializer()
                            .ifPresent(initialiser -> {
                                needed.add(initialiser.getOwner());
                                waiting.add(initialiser);
                            }));
            code.getCallsFromSelf()
                    .forEach(call -> call.getTarget().resolveMember().stream()
                            .flatMap(InitialisersTest::withOverrides)
                            .forEach(waiting::add));
        }
        needed.removeIf(other -> other.equals(type) || !other.getPackageName().startsWith("chip8"));
        return needed;
    }

    private static Stream<JavaCodeUnit> withOverrides(JavaCodeUnit method) {
        Stream<JavaCodeUnit> overrides = method.getOwner().getAllSubclasses().stream()
                .flatMap(subclass -> subclass.getCodeUnits().stream())
                .filter(other -> other.isMethod() && other.getName().equals(method.getName()));
        return Stream.concat(Stream.of(method), overrides);
    }

    private static final class Hen {
        static final Object FIRST = hatch();

        static Object hatch() {
            return Egg.FIRST;
        }
    }

    private static final class Egg {
        static final Object FIRST = List.of(Hen.FIRST);
    }
}
