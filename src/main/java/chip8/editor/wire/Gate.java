package chip8.editor.wire;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;

/** Decides whether a request or a notification may be served at this point of a session. */
@FunctionalInterface
public interface Gate {
    Gate OPEN = method -> Optional.empty();

    /** The answer to a request that is out of order. Such a notification is dropped. */
    Optional<ResponseError> objection(String method);
}
