package chip8.cli;

import chip8.core.Quirk;
import chip8.media.CssColors;
import chip8.rom.About;
import chip8.rom.Choices;
import chip8.rom.Decision;
import chip8.rom.Program;
import chip8.rom.Setup;
import chip8.rom.database.Database;
import chip8.rom.decide.Decider;
import chip8.rom.format.ProgramFiles;
import chip8.store.Saves;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code chip8 info}. */
@Command(
        description = "Tells what a program is, the settings that it would run with, and why.",
        footer = {"%nExample:", "  chip8 info game.ch8 --json"})
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The program.")
    private Path file;

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Mixin
    private final MachineFlags machine = new MachineFlags();

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Program program = ProgramFiles.load(file);
        Database database = machine.database(terminal);
        Choices saved = terminal.orWarn(terminal.home.saves(program)::choices, Choices.NONE);
        Setup setup = Decider.decide(program, machine.reasonedChoices(), Saves.withReason(saved), database);
        if (json) {
            terminal.out.println(json(setup, database.about(program)));
        } else {
            print(setup, database.about(program));
        }
        return Exit.DONE;
    }

    private void print(Setup setup, About about) {
        row("title", about.title());
        row("authors", String.join(", ", about.authors()));
        row("size", setup.program().size() + " bytes");
        row("sha1", setup.program().sha1());
        for (Decision decision : Decision.of(setup)) {
            row(decision.setting().toString(), "%-12s (%s)".formatted(decision.value(), decision.reason()));
        }
        if (!about.description().isBlank()) {
            terminal.out.println();
            about.description().lines().forEach(line -> terminal.out.println(Terminal.printable(line)));
        }
    }

    private void row(String name, String value) {
        if (!value.isEmpty()) {
            terminal.out.printf("%-13s %s%n", name, Terminal.printable(value));
        }
    }

    private static JsonObject json(Setup setup, About about) {
        JsonObject json = new JsonObject();
        json.addProperty("title", about.title());
        JsonArray authors = new JsonArray();
        about.authors().forEach(authors::add);
        json.add("authors", authors);
        json.addProperty("description", about.description());
        json.addProperty("size", setup.program().size());
        json.addProperty("sha1", setup.program().sha1());
        json.addProperty("platform", setup.platform().toString());
        json.addProperty(setup.speed().eachFrame() ? "ipf" : "hz", setup.speed().instructions());
        json.addProperty("start", setup.start());
        json.addProperty("rotation", setup.rotation());
        JsonObject quirks = new JsonObject();
        Stream.of(Quirk.values())
                .forEach(quirk ->
                        quirks.addProperty(quirk.toString(), setup.quirks().get(quirk)));
        json.add("quirks", quirks);
        JsonArray colors = new JsonArray();
        setup.opinion().choices().colors().forEach(rgb -> colors.add(CssColors.format(rgb)));
        json.add("colors", colors);
        JsonObject keys = new JsonObject();
        new TreeMap<>(setup.opinion().choices().keys()).forEach(keys::addProperty);
        json.add("keys", keys);
        JsonObject reasons = new JsonObject();
        Decision.of(setup)
                .forEach(decision -> reasons.addProperty(decision.setting().toString(), decision.reason()));
        json.add("reasons", reasons);
        return json;
    }
}
