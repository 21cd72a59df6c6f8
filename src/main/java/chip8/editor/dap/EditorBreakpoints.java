package chip8.editor.dap;

import static java.util.Objects.requireNonNullElse;

import chip8.debug.Breakpoints;
import chip8.debug.Debugger;
import chip8.debug.LineStops;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.InstructionBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The breakpoints that the editor has set, and the debugger's stops for those that could be placed. */
final class EditorBreakpoints {
    /** One breakpoint of the editor's. */
    private static final class Wish {
        final int id;
        final String condition;
        int line;

        /** What a logpoint prints; empty for a breakpoint that stops. */
        String message = "";

        /** Where it is, unless it is on a line. */
        String place = "";

        /** The number of the debugger's stop, or 0 if there is none. */
        int number;

        String problem = "";

        /** It was set after a save that had not been loaded yet, so its line is already that of the next build. */
        boolean isAhead;

        Wish(int id, int line, @Nullable String condition) {
            this.id = id;
            this.line = line;
            this.condition = condition == null ? "" : condition.strip();
        }
    }

    private final Supplier<Debugger> debugger;
    private final Dialect dialect;
    private final Events events;
    private final Map<Path, List<Wish>> byFile = new LinkedHashMap<>();
    private final List<Wish> watches = new ArrayList<>();
    private final List<Wish> instructions = new ArrayList<>();
    private long builtAt = System.currentTimeMillis();
    private int lastId;

    EditorBreakpoints(Supplier<Debugger> debugger, Dialect dialect, Events events) {
        this.debugger = debugger;
        this.dialect = dialect;
        this.events = events;
    }

    SetBreakpointsResponse setLines(SetBreakpointsArguments request) {
        if (request.getSource() == null || request.getSource().getPath() == null) {
            throw new IllegalArgumentException("breakpoints need the path of a saved file");
        }
        Path file = Dialect.path(request.getSource().getPath());
        List<Wish> wishes = byFile.computeIfAbsent(file, unused -> new ArrayList<>());
        clear(wishes);
        for (SourceBreakpoint asked : listOf(request.getBreakpoints())) {
            Wish wish = new Wish(++lastId, dialect.lineFromEditor(asked.getLine()), asked.getCondition());
            wish.message = requireNonNullElse(asked.getLogMessage(), "");
            wish.isAhead = file.toFile().lastModified() > builtAt;
            placeOnLine(wish, file);
            wishes.add(wish);
        }
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(describe(wishes));
        return response;
    }

    SetDataBreakpointsResponse setWatches(SetDataBreakpointsArguments request) {
        clear(watches);
        for (DataBreakpoint asked : listOf(request.getBreakpoints())) {
            watches.add(add(Breakpoints.Kind.WATCH, asked.getDataId(), asked.getCondition()));
        }
        SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
        response.setBreakpoints(describe(watches));
        return response;
    }

    SetInstructionBreakpointsResponse setInstructions(SetInstructionBreakpointsArguments request) {
        clear(instructions);
        for (InstructionBreakpoint asked : listOf(request.getBreakpoints())) {
            String offset = asked.getOffset() == null ? "" : " + " + asked.getOffset();
            instructions.add(
                    add(Breakpoints.Kind.ADDRESS, asked.getInstructionReference() + offset, asked.getCondition()));
        }
        SetInstructionBreakpointsResponse response = new SetInstructionBreakpointsResponse();
        response.setBreakpoints(describe(instructions));
        return response;
    }

    /** The editor's ids for a stop; none for one that was set in the console or the source. */
    Integer[] idsOf(Breakpoints.Point point) {
        return all().flatMap(List::stream)
                .filter(wish -> wish.number == point.number())
                .map(wish -> wish.id)
                .toArray(Integer[]::new);
    }

    /** After a restart, tells where the debugger has moved each line's breakpoint, and tries the others again. */
    void followRebuild() {
        builtAt = System.currentTimeMillis();
        byFile.forEach((file, wishes) -> wishes.forEach(wish -> {
            Optional<Breakpoints.Point> moved = pointOf(wish);
            if (moved.isPresent() && !wish.isAhead) {
                wish.line = new LineStops(debugger.get()).lineOf(moved.get());
                bindMessage(wish);
            } else {
                remove(wish);
                wish.isAhead = false;
                placeOnLine(wish, file);
            }
            events.breakpoint(BreakpointEventArgumentsReason.CHANGED, describe(wish));
        }));
        forgetDeleted();
    }

    /** Sets those of a game that this one replaces, under the same ids. */
    void takeOver(EditorBreakpoints old) {
        lastId = old.lastId;
        byFile.putAll(old.byFile);
        watches.addAll(old.watches);
        instructions.addAll(old.instructions);
        byFile.forEach((file, wishes) -> wishes.forEach(wish -> {
            wish.isAhead = false;
            placeOnLine(wish, file);
        }));
        watches.forEach(wish -> placeAs(Breakpoints.Kind.WATCH, wish));
        instructions.forEach(wish -> placeAs(Breakpoints.Kind.ADDRESS, wish));
        all().flatMap(List::stream)
                .forEach(wish -> events.breakpoint(BreakpointEventArgumentsReason.CHANGED, describe(wish)));
    }

    /** Tells of those whose stops have gone, as by the console's {@code delete}. */
    void forgetDeleted() {
        all().forEach(wishes -> {
            List<Wish> deleted = wishes.stream()
                    .filter(wish -> wish.number != 0 && pointOf(wish).isEmpty())
                    .toList();
            wishes.removeAll(deleted);
            deleted.forEach(wish -> events.breakpoint(BreakpointEventArgumentsReason.REMOVED, describe(wish)));
        });
    }

    private Stream<List<Wish>> all() {
        return Stream.concat(byFile.values().stream(), Stream.of(watches, instructions));
    }

    private Wish add(Breakpoints.Kind kind, String place, @Nullable String condition) {
        Wish wish = new Wish(++lastId, 0, condition);
        wish.place = place;
        placeAs(kind, wish);
        return wish;
    }

    private void placeAs(Breakpoints.Kind kind, Wish wish) {
        place(wish, () -> debugger.get().add(kind, wish.place, wish.condition));
    }

    private void placeOnLine(Wish wish, Path file) {
        LineStops stops = new LineStops(debugger.get());
        place(wish, () -> stops.add(file, wish.line, wish.condition));
        if (!wish.isAhead) {
            pointOf(wish).ifPresent(point -> wish.line = stops.lineOf(point));
        }
        bindMessage(wish);
    }

    /** A logpoint's names mean what they do in the present build. */
    private void bindMessage(Wish wish) {
        Breakpoints.Point point = pointOf(wish).orElse(null);
        if (point == null || wish.message.isEmpty()) {
            return;
        }
        try {
            LogMessage message = new LogMessage(
                    wish.message, debugger.get().vocabulary(), point.addresses().get(0));
            debugger.get().breakpoints().logInstead(point, machine -> events.output(message.in(machine)));
        } catch (IllegalArgumentException mistake) {
            remove(wish);
            wish.number = 0;
            wish.problem = String.valueOf(mistake.getMessage());
        }
    }

    private static void place(Wish wish, Supplier<Breakpoints.Point> adder) {
        try {
            wish.number = adder.get().number();
        } catch (IllegalArgumentException mistake) {
            wish.number = 0;
            wish.problem = String.valueOf(mistake.getMessage());
        }
    }

    private Optional<Breakpoints.Point> pointOf(Wish wish) {
        return debugger.get().breakpoints().all().stream()
                .filter(point -> point.number() == wish.number)
                .findFirst();
    }

    private void remove(Wish wish) {
        debugger.get().breakpoints().remove(point -> point.number() == wish.number);
    }

    private void clear(List<Wish> wishes) {
        wishes.forEach(this::remove);
        wishes.clear();
    }

    private Breakpoint[] describe(List<Wish> wishes) {
        return wishes.stream().map(this::describe).toArray(Breakpoint[]::new);
    }

    private Breakpoint describe(Wish wish) {
        Breakpoint breakpoint = new Breakpoint();
        breakpoint.setId(wish.id);
        breakpoint.setVerified(wish.number != 0);
        breakpoint.setMessage(wish.number == 0 ? wish.problem : null);
        breakpoint.setLine(wish.line > 0 ? dialect.lineForEditor(wish.line) : null);
        return breakpoint;
    }

    private static <T> List<T> listOf(T @Nullable [] items) {
        return items == null ? List.of() : List.of(items);
    }
}
