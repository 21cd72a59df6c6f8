package chip8.octo;

import chip8.core.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Conditions, {@code if} and {@code loop}, as skips and jumps. */
final class Structure {
    static final int MAX_DEPTH = 10_000;
    private static final int MAX_EXITS = 100_000;

    private static final List<String> TESTS = List.of("==", "!=", "key", "-key", "<", ">=", ">", "<=");

    /** A comparison, whose opposite is its neighbour in {@link #TESTS}, with a register or a byte. */
    private record Condition(int left, int test, boolean withRegister, int right) {}

    /** An open block: a loop with its start and its exits, or a branch with the jump past it. */
    private record Block(Token keyword, int address, List<Block> exits) {}

    private final Tokens tokens;
    private final Operands operands;
    private final Emitter emitter;
    private final Deque<Block> loops = new ArrayDeque<>();
    private final Deque<Block> branches = new ArrayDeque<>();
    private int exits;

    Structure(Tokens tokens, Operands operands, Emitter emitter) {
        this.tokens = tokens;
        this.operands = operands;
        this.emitter = emitter;
    }

    /** Assembles the statement that this word begins, or says that it begins none of these. */
    boolean statement(Token word) {
        switch (word.text()) {
            case "if" -> conditional();
            case "else" -> {
                if (branches.isEmpty()) {
                    // Its 'end' is not a second mistake.
                    begin(word);
                    throw Mistake.unbalanced(word, "this 'else' has no 'if ... begin' before it");
                }
                Block before = branches.element();
                branches.pop();
                open(branches, word, jumpAhead());
                land(before);
            }
            case "end" -> {
                land(innermost(branches, word, "if ... begin"));
                branches.pop();
            }
            case "loop" -> open(loops, word, emitter.here());
            case "while" -> {
                Block loop = innermost(loops, word, "loop");
                if (++exits > MAX_EXITS) {
                    throw Mistake.fatal(word, "'while' may be used " + MAX_EXITS + " times");
                }
                skipUnless(condition(), true);
                loop.exits().add(new Block(word, jumpAhead(), List.of()));
            }
            case "again" -> {
                Block loop = innermost(loops, word, "loop");
                emitter.instruction(Op.JUMP, loop.address());
                emitter.reach.checkTarget(loop.keyword(), loop.address());
                loops.pop().exits().forEach(this::land);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    void reportUnclosed(Mistakes mistakes) {
        loops.forEach(loop -> mistakes.add(Mistake.unbalanced(loop.keyword(), "this 'loop' has no 'again'")));
        branches.forEach(branch ->
                mistakes.add(Mistake.unbalanced(branch.keyword(), "this " + branch.keyword() + " has no 'end'")));
    }

    /** Opens a branch, with the jump past it. */
    void begin(Token word) {
        open(branches, word, jumpAhead());
    }

    private void conditional() {
        Condition condition = condition();
        Token word = tokens.next("'then' or 'begin'");
        if (!word.is("then") && !word.is("begin")) {
            throw new Mistake(word, "expected 'then' or 'begin', but found " + word);
        }
        skipUnless(condition, word.is("begin"));
        if (word.is("begin")) {
            begin(word);
        }
    }

    private Condition condition() {
        int left = operands.register();
        Token test = tokens.next("a comparison");
        if (!TESTS.contains(test.text())) {
            throw new Mistake(test, "expected one of " + String.join(" ", TESTS) + ", but found " + test);
        }
        boolean ofKey = test.text().endsWith("key");
        boolean withRegister = !ofKey && operands.registerFollows();
        return new Condition(
                left,
                TESTS.indexOf(test.text()),
                withRegister,
                ofKey ? 0 : withRegister ? operands.register() : operands.octet());
    }

    private void skipUnless(Condition condition, boolean negated) {
        String test = TESTS.get(condition.test() ^ (negated ? 1 : 0));
        switch (test) {
            case "==" -> emit(Op.SKIP_UNLESS_EQUAL, Op.SKIP_UNLESS_BYTE, condition.left(), condition);
            case "!=" -> emit(Op.SKIP_IF_EQUAL, Op.SKIP_IF_BYTE, condition.left(), condition);
            case "key" -> emitter.instruction(Op.SKIP_UNLESS_KEY, condition.left());
            case "-key" -> emitter.instruction(Op.SKIP_IF_KEY, condition.left());
            default -> {
                // An ordering is a subtraction in vF, whose borrow is then tested.
                emit(Op.COPY, Op.SET_BYTE, 0xF, condition);
                emitter.instruction(
                        test.equals(">") || test.equals("<=") ? Op.SUBTRACT : Op.SUBTRACT_FROM, 0xF, condition.left());
                emitter.instruction(test.endsWith("=") ? Op.SKIP_IF_BYTE : Op.SKIP_UNLESS_BYTE, 0xF, 0);
            }
        }
    }

    private void emit(Op withRegister, Op withByte, int x, Condition condition) {
        emitter.instruction(condition.withRegister() ? withRegister : withByte, x, condition.right());
    }

    private int jumpAhead() {
        emitter.instruction(Op.JUMP, 0);
        return emitter.here() - 2;
    }

    private void land(Block jump) {
        emitter.complete(jump.address(), Op.JUMP, emitter.here());
        emitter.reach.checkTarget(jump.keyword(), emitter.here());
    }

    private static void open(Deque<Block> blocks, Token keyword, int address) {
        if (blocks.size() == MAX_DEPTH) {
            throw Mistake.fatal(keyword, "blocks are nested more than " + MAX_DEPTH + " deep");
        }
        blocks.push(new Block(keyword, address, new ArrayList<>()));
    }

    private static Block innermost(Deque<Block> blocks, Token word, String opener) {
        if (blocks.isEmpty()) {
            throw Mistake.unbalanced(word, "this " + word + " has no '" + opener + "' before it");
        }
        return blocks.element();
    }
}
