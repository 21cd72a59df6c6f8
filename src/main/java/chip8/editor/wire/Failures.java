package chip8.editor.wire;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Turns what a server throws into an error of one line. */
final class Failures {
    private Failures() {}

    static ResponseErrorException of(ResponseErrorCode code, String text) {
        return new ResponseErrorException(new ResponseError(code, text, null));
    }

    static ResponseError toError(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (isWrapper(failure) || isWrapper(cause))) {
            return toError(cause);
        }
        if (failure instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        }
        if (failure instanceof UnsupportedOperationException) {
            return new ResponseError(ResponseErrorCode.MethodNotFound, "chip8 does not support this.", null);
        }
        String text = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        return failure instanceof IllegalArgumentException
                ? new ResponseError(ResponseErrorCode.InvalidParams, text, null)
                : new ResponseError(ResponseErrorCode.InternalError, text, null);
    }

    private static boolean isWrapper(Throwable failure) {
        return failure instanceof CompletionException
                || failure instanceof ExecutionException
                || failure instanceof InvocationTargetException
                || failure.getClass() == RuntimeException.class;
    }
}
