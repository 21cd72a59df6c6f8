package chip8.editor.dap.inspect;

import chip8.core.Memory;
import chip8.core.text.Hex;
import chip8.debug.Debugger;
import java.util.Arrays;
import java.util.Base64;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.eclipse.lsp4j.debug.WriteMemoryResponse;

/** Reads and writes memory for an editor. Unlike the machine's, its addresses do not wrap. */
final class MemoryAccess {
    private final Debugger debugger;
    private final Memory memory;

    MemoryAccess(Debugger debugger) {
        this.debugger = debugger;
        memory = debugger.now().memory();
    }

    /** Fewer bytes than were asked for, with none unreadable, tell the editor that memory ends. */
    ReadMemoryResponse read(ReadMemoryArguments request) {
        long start = Fields.address(request.getMemoryReference(), request.getOffset());
        if (request.getCount() < 0) {
            throw new IllegalArgumentException("cannot read " + request.getCount() + " bytes");
        }
        byte[] bytes = new byte[fitting(start, request.getCount())];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) memory.get((int) start + index);
        }
        ReadMemoryResponse response = new ReadMemoryResponse();
        response.setAddress(Fields.reference(start));
        response.setData(Base64.getEncoder().encodeToString(bytes));
        if (start < 0) {
            response.setUnreadableBytes((int) Math.min(-start, request.getCount()));
        }
        return response;
    }

    WriteMemoryResponse write(WriteMemoryArguments request) {
        long start = Fields.address(request.getMemoryReference(), request.getOffset());
        byte[] bytes = decode(Fields.required(request.getData(), "data"));
        int count = fitting(start, bytes.length);
        if (count < bytes.length && !Boolean.TRUE.equals(request.getAllowPartial())) {
            throw new IllegalArgumentException("the bytes at " + Fields.reference(start)
                    + " do not fit in memory, which ends at " + Hex.address(memory.size() - 1));
        }
        if (count > 0) {
            debugger.editor().write((int) start, Arrays.copyOf(bytes, count));
        }
        WriteMemoryResponse response = new WriteMemoryResponse();
        response.setBytesWritten(count);
        return response;
    }

    private int fitting(long start, int count) {
        return start < 0 || start >= memory.size() ? 0 : (int) Math.min(count, memory.size() - start);
    }

    private static byte[] decode(String data) {
        try {
            return Base64.getDecoder().decode(data);
        } catch (IllegalArgumentException malformed) {
            throw new IllegalArgumentException("the data to write is not base64", malformed);
        }
    }
}
