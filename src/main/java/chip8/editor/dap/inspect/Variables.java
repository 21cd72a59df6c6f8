package chip8.editor.dap.inspect;

import chip8.debug.Debugger;
import chip8.debug.Expression;
import chip8.octo.Assembly;
import chip8.octo.Monitor;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;

/** The scopes of a frame: its registers, which have the frame's id as their reference, and the source's monitors. */
final class Variables {
    /** Above the id of any frame. */
    static final int MONITORS = 1000;

    private static final Pattern AS_SHOWN = Pattern.compile("\\s*(0x\\p{XDigit}+) \\((-?\\d+)\\)\\s*");

    private final Debugger debugger;
    private final Frames frames;

    Variables(Debugger debugger) {
        this.debugger = debugger;
        frames = new Frames(debugger);
    }

    ScopesResponse scopes(int frameId) {
        Scope registers = scope(
                "Registers", Math.max(Frames.TOP, frameId), registers(frameId).size());
        registers.setPresentationHint(ScopePresentationHint.REGISTERS);
        ScopesResponse response = new ScopesResponse();
        response.setScopes(
                monitors().isEmpty()
                        ? new Scope[] {registers}
                        : new Scope[] {
                            registers, scope("Monitors", MONITORS, monitors().size())
                        });
        return response;
    }

    private static Scope scope(String name, int reference, int size) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(reference);
        scope.setNamedVariables(size);
        return scope;
    }

    VariablesResponse list(VariablesArguments request) {
        List<Variable> all = request.getVariablesReference() == MONITORS
                ? monitors().stream().map(this::show).toList()
                : registers(request.getVariablesReference()).stream()
                        .map(this::show)
                        .toList();
        VariablesResponse response = new VariablesResponse();
        response.setVariables(
                Fields.page(all, request.getStart(), request.getCount()).toArray(Variable[]::new));
        return response;
    }

    private List<Register> registers(int frameId) {
        return Register.all(debugger, frames.address(frameId));
    }

    List<Monitor> monitors() {
        Assembly assembly = debugger.vocabulary().assembly();
        return assembly == null ? List.of() : assembly.monitors();
    }

    private Variable show(Register register) {
        Variable variable = new Variable();
        variable.setName(register.name());
        variable.setValue(Expression.format(register.value()));
        variable.setType(register.target());
        variable.setEvaluateName(register.target());
        if (register.kind() == Register.Kind.POINTER) {
            variable.setMemoryReference(Fields.reference(register.value()));
        }
        return variable;
    }

    private Variable show(Monitor monitor) {
        VariablePresentationHint hint = new VariablePresentationHint();
        hint.setAttributes(new String[] {"readOnly"});
        Variable variable = new Variable();
        variable.setName(monitor.name());
        variable.setValue(monitor.render(debugger.now()));
        variable.setPresentationHint(hint);
        if (!monitor.ofRegisters()) {
            variable.setMemoryReference(Fields.reference(monitor.base()));
        }
        return variable;
    }

    SetVariableResponse set(SetVariableArguments request) {
        if (request.getVariablesReference() == MONITORS) {
            throw new IllegalArgumentException(
                    "a monitor cannot be set; change the memory or the register that it shows");
        }
        int frameId = request.getVariablesReference();
        String name = Fields.required(request.getName(), "name");
        Register register = Register.find(debugger, frames.address(frameId), name)
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is no register or alias here"));
        int value = typedValue(Fields.required(request.getValue(), "value"), register.value(), frameId);
        debugger.editor().set(register.target(), Integer.toString(value));
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(Expression.format(debugger.reader().evaluate(register.target())));
        return response;
    }

    /** Editors offer the old {@code 0x1F (31)} for editing, so whichever half was changed counts. */
    private int typedValue(String text, int old, int frameId) {
        Matcher halves = AS_SHOWN.matcher(text);
        if (!halves.matches()) {
            return frames.evaluate(text, frameId);
        }
        int hex = frames.evaluate(halves.group(1), frameId);
        return hex != old ? hex : frames.evaluate(halves.group(2), frameId);
    }
}
