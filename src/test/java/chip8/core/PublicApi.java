package chip8.core;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what the library offers, a line for each type, supertype and member. It reads class files, as {@link Internal} is not kept at run time. */
final class PublicApi {
    private PublicApi() {}

    static List<String> of(JavaClasses classes) {
        return classes.stream()
                .filter(type -> type.getPackageName().equals("chip8.core") && isOffered(type))
                .flatMap(type -> facts(type).map(fact -> type.getName() + ": " + fact))
                .map(line -> line.replace("chip8.core.", "").replace("java.lang.", ""))
                .sorted()
                .toList();
    }

    private static boolean isOffered(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class.getName())
                && type.getEnclosingClass().map(PublicApi::isOffered).orElse(true);
    }

    private static boolean isOffered(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                && !member.isAnnotatedWith(Internal.class.getName());
    }

    private static Stream<String> facts(JavaClass type) {
        List<String> facts = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
        type.getSuperclass()
                .filter(parent -> !parent.getName().equals("java.lang.Object"))
                .ifPresent(parent -> facts.add("extends " + parent.getName()));
        type.getInterfaces().forEach(parent -> facts.add("implements " + parent.getName()));
        type.getFields().stream().filter(PublicApi::isOffered).forEach(field -> facts.add(signature(field)));
        type.getCodeUnits().stream().filter(PublicApi::isOffered).forEach(code -> facts.add(signature(code)));
        return facts.stream();
    }

    private static String signature(JavaField field) {
        return staticMark(field) + name(field.getType()) + " " + field.getName();
    }

    private static String signature(JavaCodeUnit code) {
        String parameters =
                code.getParameterTypes().stream().map(PublicApi::name).collect(Collectors.joining(", ", "(", ")"));
        return code.isConstructor()
                ? "new" + parameters
                : staticMark(code) + name(code.getReturnType()) + " " + code.getName() + parameters;
    }

    private static String name(JavaType type) {
        return type instanceof JavaClass plain && plain.isArray()
                ? name(plain.getComponentType()) + "[]"
                : type.getName();
    }

    private static String staticMark(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.STATIC) ? "static " : "";
    }
}
