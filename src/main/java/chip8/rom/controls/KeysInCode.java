package chip8.rom.controls;

import chip8.analysis.ControlFlow;
import chip8.core.Instruction;
import chip8.core.Op;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a program's code says of its keys, without running it. */
record KeysInCode(KeySet named, boolean readsAny) {
    /** A key is named by a constant that is loaded just before it is tested. */
    static KeysInCode of(ControlFlow code) {
        Set<Integer> named = new HashSet<>();
        boolean readsAny = false;
        for (Map.Entry<Integer, Instruction> entry : code.instructions().entrySet()) {
            Instruction read = entry.getValue();
            boolean tests = read.op() == Op.SKIP_IF_KEY || read.op() == Op.SKIP_UNLESS_KEY;
            Instruction before = code.decode(entry.getKey() - 2);
            if (tests && before.op() == Op.SET_BYTE && before.x() == read.x()) {
                named.add(before.nn() & 0xF);
            }
            readsAny |= tests || read.op() == Op.AWAIT_KEY;
        }
        return new KeysInCode(KeySet.of(named), readsAny);
    }
}
