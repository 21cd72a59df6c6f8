package chip8.editor.dap.inspect;

import chip8.core.text.Hex;
import chip8.debug.Debugger;
import chip8.octo.Assembly;
import chip8.octo.Monitor;
import java.util.Optional;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;

/** Says what a data breakpoint on a variable or an address would watch, in the words of the {@code watch} command. */
final class Watchable {
    private final Debugger debugger;

    Watchable(Debugger debugger) {
        this.debugger = debugger;
    }

    DataBreakpointInfoResponse describe(DataBreakpointInfoArguments request) {
        String name = Fields.required(request.getName(), "name").strip();
        DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
        try {
            String place = place(name, request);
            response.setDataId(place);
            response.setDescription(place.startsWith(name) ? place : name + " (" + place + ")");
            response.setAccessTypes(new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
        } catch (IllegalArgumentException unwatchable) {
            response.setDescription(String.valueOf(unwatchable.getMessage()));
        }
        return response;
    }

    private String place(String name, DataBreakpointInfoArguments request) {
        int reference = Fields.orZero(request.getVariablesReference());
        if (reference == Variables.MONITORS) {
            return monitored(name);
        }
        int scope = new Frames(debugger).address(reference != 0 ? reference : Fields.orZero(request.getFrameId()));
        Optional<Register> register = Register.find(debugger, scope, name);
        if (register.isEmpty()) {
            boolean isByte = name.startsWith("[") && name.endsWith("]");
            return range(isByte ? name.substring(1, name.length() - 1) : name, Fields.orZero(request.getBytes()));
        }
        if (register.get().kind() != Register.Kind.GENERAL) {
            throw new IllegalArgumentException("only v0 to vF and memory can be watched");
        }
        return register.get().target();
    }

    private String monitored(String name) {
        Monitor monitor = new Variables(debugger)
                .monitors().stream()
                        .filter(candidate -> candidate.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("there is no monitor '" + name + "'"));
        if (!monitor.ofRegisters()) {
            return range(isLabel(name) ? name : Hex.address(monitor.base()), monitor.size());
        }
        if (monitor.size() > 1) {
            throw new IllegalArgumentException("this monitor shows several registers; watch them one by one");
        }
        return "v" + Hex.digits(monitor.base(), 1);
    }

    /** A label stays a label, so that the watch follows it into the next build. */
    private String range(String start, int bytes) {
        int address = debugger.reader().address(start);
        int length = Math.min(bytes, debugger.now().memory().size() - address);
        if (isLabel(start)) {
            return length > 1 ? start + ".." + start + " + " + (length - 1) : start;
        }
        return Hex.address(address) + (length > 1 ? ".." + Hex.address(address + length - 1) : "");
    }

    private boolean isLabel(String name) {
        Assembly assembly = debugger.vocabulary().assembly();
        return assembly != null && assembly.labels().containsKey(name);
    }
}
