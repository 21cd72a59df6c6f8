package chip8.check;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.spec.Effect;
import chip8.core.spec.Flow;
import chip8.core.text.Hex;
import chip8.debug.Vocabulary;
import chip8.octo.Assembly;
import chip8.octo.Disassembler;
import chip8.octo.lint.Evidence;
import chip8.octo.lint.Warning;
import chip8.octo.lint.Warnings;
import chip8.rom.Setup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows the paths that the run may not have taken. It keeps to what is certain, and stops at code that changes itself. */
final class CodeReview {
    private static final int MAX_NESTING = 64;

    /** Behind more skips than this, a path may well be one that the values never allow. */
    private static final int FEW_SKIPS = 2;

    /** A routine or the main program, with the number of skips on the way to each of its instructions. */
    private record Body(Map<Integer, Integer> skips, boolean returns, Limits.Depth depth) {}

    /** Stands for a routine while it is being followed: recursion is left to the run to judge. */
    private static final Body RECURSIVE = new Body(Map.of(), false, new Limits.Depth(0, 0));

    private final Setup setup;
    private final TestRun run;
    private final ControlFlow code;
    private final Vocabulary vocabulary;
    private final Set<Integer> pointedAt = new HashSet<>();
    private final Set<Integer> drawn;
    private final Map<Integer, Body> bodies = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Body main;

    CodeReview(Setup setup, TestRun run) {
        this.setup = setup;
        this.run = run;
        vocabulary = new Vocabulary(setup);
        code = ControlFlow.preferring(setup.platform(), setup.program().rom(), setup.start(), setup.entry());
        code.instructions().forEach((address, instruction) -> {
            if (instruction.changes(Effect.I) && code.operandAddress(address) >= 0) {
                pointedAt.add(code.operandAddress(address));
            }
        });
        drawn = Disassembler.labels(code, setup.start()).entrySet().stream()
                .filter(label -> label.getKey().startsWith("sprite"))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        main = follow(setup.entry(), 0);
        main.skips().forEach((address, skips) -> {
            if (code.decode(address).flow() == Flow.RETURN
                    && !mayChange(address)
                    && !run.executed(address)
                    && !run.crashed()) {
                findings.add(TestRun.underflow(address, skips <= FEW_SKIPS));
            }
        });
        addWarnings();
    }

    /** An instruction that is already blamed for an error needs no warning as well. */
    private void addWarnings() {
        Assembly assembly = vocabulary.assembly();
        if (assembly == null) {
            return;
        }
        Set<Integer> blamed = Stream.concat(run.findings().stream(), findings.stream())
                .filter(Finding::isError)
                .map(Finding::address)
                .collect(Collectors.toSet());
        for (Warning warning : Warnings.of(assembly, new Evidence(run::executed, run::wrote))) {
            if (!blamed.contains(warning.address())) {
                findings.add(Finding.warning(warning.kind(), warning.address(), warning.message(), warning.remedy()));
            }
        }
    }

    List<Finding> findings() {
        return findings;
    }

    Limits.Depth deepest() {
        return main.depth();
    }

    private Body follow(int entry, int nesting) {
        if (bodies.containsKey(entry) || nesting > MAX_NESTING) {
            return bodies.getOrDefault(entry, RECURSIVE);
        }
        bodies.put(entry, RECURSIVE);
        Map<Integer, Integer> seen = new TreeMap<>(Map.of(entry, 0));
        Deque<Integer> pending = new ArrayDeque<>(List.of(entry));
        boolean returns = false;
        Limits.Depth depth = RECURSIVE.depth();
        while (!pending.isEmpty()) {
            int address = pending.remove();
            if (mayChange(address)) {
                continue;
            }
            Instruction instruction = code.decode(address);
            List<Integer> next = instruction.flow() == Flow.COMPUTED_JUMP
                            || instruction.flow() == Flow.COMPUTED_SKIP
                            || instruction.op() == Op.MACHINE_CODE
                    ? List.of()
                    : code.successors(address);
            if (instruction.flow() == Flow.CALL && isCode(address, instruction.nnn())) {
                Body callee = follow(instruction.nnn(), nesting + 1);
                depth = callee.depth().calls() < depth.calls()
                        ? depth
                        : new Limits.Depth(
                                callee.depth().calls() + 1,
                                callee.depth().calls() == 0
                                        ? address
                                        : callee.depth().address());
                next = callee.returns() ? List.of(code.after(address)) : List.of();
            } else if (instruction.flow() == Flow.CALL) {
                next = List.of();
            } else if (Limits.isForeign(setup.platform(), instruction.word())) {
                findings.add(Limits.opcode(setup.platform(), address, instruction.word()));
            }
            returns |= instruction.flow() == Flow.RETURN;
            int skips = seen.getOrDefault(address, 0) + (instruction.flow() == Flow.SKIP ? 1 : 0);
            next.stream()
                    .filter(target -> target < ControlFlow.CODE_END)
                    .filter(target -> isCode(address, target) && seen.putIfAbsent(target, skips) == null)
                    .forEach(pending::add);
        }
        bodies.put(entry, new Body(seen, returns, depth));
        return new Body(seen, returns, depth);
    }

    private boolean mayChange(int address) {
        return run.wrote(address)
                || run.wrote(address + 1)
                || (pointedAt.contains(address) && !drawn.contains(address))
                || pointedAt.contains(address + 1);
    }

    /** Whether a path may go on to the target. If that is data, the step there is a finding. */
    private boolean isCode(int from, int target) {
        Assembly assembly = vocabulary.assembly();
        boolean statement = assembly != null && assembly.isInstruction(target);
        boolean nonsense = !code.contains(target, 2)
                || (code.word(target) == 0 && !code.decode(target).isKnown())
                || code.decode(target).op() == Op.UNDEFINED;
        if (statement || mayChange(target) || !(nonsense || (assembly != null && drawn.contains(target)))) {
            return true;
        }
        // A skip may never be taken, or always; so only a path that was seen, or has no choice, is an error.
        boolean guarded = code.decode(from).flow() == Flow.SKIP;
        if (!run.crashed()) {
            findings.add(new Finding(
                    run.executed(target) || (assembly != null && !guarded),
                    "runs-into-data",
                    from,
                    "from here the program " + (run.executed(target) ? "runs" : "can run") + " into data at "
                            + Hex.address(target),
                    TestRun.DATA_REMEDY));
        }
        return false;
    }
}
