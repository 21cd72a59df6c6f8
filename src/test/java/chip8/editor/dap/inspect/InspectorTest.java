package chip8.editor.dap.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import chip8.debug.Breakpoints;
import chip8.debug.Debugger;
import chip8.play.Boot;
import chip8.rom.Setup;
import chip8.rom.decide.SettingSources;
import chip8.rom.format.ProgramFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorTest {
    @TempDir
    Path folder;

    private Debugger debugger;
    private Inspector inspector;

    @BeforeEach
    void stopInAnIncludedFile() throws IOException {
        Files.writeString(folder.resolve("ship.8o"), ":alias fuel v3\n: ship\nfuel += 1\nreturn\n");
        open(Files.writeString(folder.resolve("game.8o"), """
                :alias score v3
                : main
                score := 31
                ship
                loop again
                : hi-scores 1 2 3
                :include "ship.8o"
                :monitor hi-scores "%i and %2x"
                """));
        debugger.step(2);
        while (debugger.isRunning()) {
            debugger.advance(0, 100);
        }
    }

    @Test
    void eachFrameHasItsLabelFileAndLine() {
        assertThat(inspector.stackTrace(new StackTraceArguments()).getStackFrames())
                .extracting(StackFrame::getName, frame -> frame.getSource().getPath(), StackFrame::getLine)
                .containsExactly(
                        tuple("ship", folder.resolve("ship.8o").toString(), 3),
                        tuple("main+2", folder.resolve("game.8o").toString(), 4));
    }

    @Test
    void aBareRomHasOnlyAddresses() throws IOException {
        open(Files.write(folder.resolve("game.ch8"), new byte[] {0x12, 0}));
        assertThat(inspector.stackTrace(new StackTraceArguments()).getStackFrames())
                .extracting(StackFrame::getSource, StackFrame::getLine, StackFrame::getInstructionPointerReference)
                .containsExactly(tuple(null, 0, "0x0200"));
    }

    @Test
    void registersHaveTheAliasesOfTheirFrame() {
        assertThat(variables(1, 0)).contains("fuel = 0x1F (31)", "pc = 0x209 (521)", "dt = 0x00 (0)");
        assertThat(variables(2, 0)).contains("score = 0x1F (31)");
        assertThat(variables(1, 1)).containsExactly("hi-scores = 1 and 0x0203");
        EvaluateArguments request = new EvaluateArguments();
        request.setExpression("score + [hi-scores]");
        request.setFrameId(2);
        assertThat(inspector.evaluate(request).getResult()).isEqualTo("0x20 (32)");
        assertThatIllegalArgumentException().isThrownBy(() -> variables(3, 0)).withMessageContaining("no frame 3");
    }

    @Test
    void aRegisterTakesAnExpressionOrEitherHalfOfWhatWasShown() {
        assertThat(set("fuel", "0x1F (7)")).isEqualTo("0x07 (7)");
        assertThat(set("fuel", "0x10 (7)")).isEqualTo("0x10 (16)");
        assertThat(set("v3", "fuel + 1")).isEqualTo("0x11 (17)");
        assertThat(set("i", "hi-scores")).isEqualTo("0x206 (518)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> set("fuel", "256"))
                .withMessageContaining("does not fit");
        assertThat(debugger.now().v().get(3)).isEqualTo(17);
    }

    @Test
    void memoryEndsRatherThanWraps() {
        String last = Integer.toString(debugger.now().memory().size() - 1);
        WriteMemoryArguments write = new WriteMemoryArguments();
        write.setMemoryReference(last);
        write.setData("/wE=");
        assertThatIllegalArgumentException().isThrownBy(() -> inspector.writeMemory(write));
        ReadMemoryArguments read = new ReadMemoryArguments();
        read.setMemoryReference(last);
        read.setOffset(-1);
        read.setCount(Integer.MAX_VALUE);
        assertThat(Base64.getDecoder().decode(inspector.readMemory(read).getData()))
                .containsExactly(0, 0);
        write.setAllowPartial(true);
        assertThat(inspector.writeMemory(write).getBytesWritten()).isEqualTo(1);
        assertThat(Base64.getDecoder().decode(inspector.readMemory(read).getData()))
                .containsExactly(0, 0xFF);
    }

    @Test
    void disassemblyFindsStatementsOnBothSidesOfOddData() {
        for (DisassembledInstruction[] rows : List.of(disassemble(0x204, 0, 4), disassemble(0x20B, -4, 4))) {
            assertThat(rows)
                    .extracting(DisassembledInstruction::getAddress)
                    .startsWith("0x0204")
                    .endsWith("0x0209");
            assertThat(rows[3].getInstruction()).isEqualTo("v3 += 0x01");
            assertThat(rows[3].getSymbol()).isEqualTo("ship");
            assertThat(rows[3].getLine()).isEqualTo(3);
        }
    }

    @Test
    void disassemblyKeepsLongInstructionsWhole() throws IOException {
        open(Files.writeString(folder.resolve("long.8o"), ": main i := long main loop again"));
        assertThat(disassemble(0x204, -1, 2))
                .extracting(DisassembledInstruction::getInstructionBytes)
                .containsExactly("F0 00 02 00", "12 04");
    }

    @Test
    void disassemblyIsPaddedBeyondMemory() {
        assertThat(disassemble(1, -2, 3))
                .extracting(DisassembledInstruction::getAddress)
                .containsExactly("-2", "0x0000", "0x0001");
        assertThat(disassemble(debugger.now().memory().size() - 1, 0, 2))
                .extracting(DisassembledInstruction::getInstructionBytes, DisassembledInstruction::getPresentationHint)
                .containsExactly(tuple("00", null), tuple(null, DisassembledInstructionPresentationHint.INVALID));
    }

    @Test
    void aDataIdIsWhatWatchTakes() {
        assertThat(watchable(1, "fuel").getDataId()).isEqualTo("v3");
        assertThat(watchable(0, "[0x300 + 1]").getDataId()).isEqualTo("0x0301");
        assertThat(watchable(1, "pc").getDataId()).isNull();
        assertThat(debugger.add(
                                Breakpoints.Kind.WATCH,
                                watchable(Variables.MONITORS, "hi-scores").getDataId(),
                                "")
                        .toString())
                .contains("0x0206..0x0208");
    }

    private void open(Path file) {
        Setup setup = SettingSources.of(ProgramFiles.load(file)).resolve();
        debugger = new Debugger(
                setup, Boot.REPEATABLE.timeline(setup, Boot.REPEATABLE.state(setup)), new Breakpoints(), line -> {});
        inspector = new Inspector(() -> debugger, file);
    }

    private Stream<String> variables(int frame, int scope) {
        ScopesArguments scopes = new ScopesArguments();
        scopes.setFrameId(frame);
        VariablesArguments request = new VariablesArguments();
        request.setVariablesReference(
                inspector.scopes(scopes).getScopes()[scope].getVariablesReference());
        return Stream.of(inspector.variables(request).getVariables())
                .map(shown -> shown.getName() + " = " + shown.getValue());
    }

    private String set(String name, String value) {
        SetVariableArguments request = new SetVariableArguments();
        request.setVariablesReference(Frames.TOP);
        request.setName(name);
        request.setValue(value);
        return inspector.setVariable(request).getValue();
    }

    private DisassembledInstruction[] disassemble(int address, int skipped, int count) {
        DisassembleArguments request = new DisassembleArguments();
        request.setMemoryReference(Fields.reference(address));
        request.setInstructionOffset(skipped);
        request.setInstructionCount(count);
        return inspector.disassemble(request).getInstructions();
    }

    private DataBreakpointInfoResponse watchable(int reference, String name) {
        DataBreakpointInfoArguments request = new DataBreakpointInfoArguments();
        request.setVariablesReference(reference);
        request.setName(name);
        return inspector.dataBreakpointInfo(request);
    }
}
