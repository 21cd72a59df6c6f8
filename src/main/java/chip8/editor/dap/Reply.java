package chip8.editor.dap;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * The answer to a request, worked out on the game's thread. It must be sent before the events that the request caused,
 * so it is not completed until LSP4J has attached the action that sends it.
 */
final class Reply<T> extends CompletableFuture<T> {
    private final CountDownLatch attached = new CountDownLatch(1);

    @Override
    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        CompletableFuture<Void> sent = super.thenAccept(action);
        attached.countDown();
        return sent;
    }

    void answer(Supplier<T> work) {
        try {
            T result = work.get();
            attached.await(1, TimeUnit.SECONDS);
            complete(result);
        } catch (RuntimeException problem) {
            completeExceptionally(refusal(problem));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            cancel(false);
        }
    }

    static <T> CompletableFuture<T> refused(RuntimeException problem) {
        return CompletableFuture.failedFuture(refusal(problem));
    }

    private static ResponseErrorException refusal(RuntimeException problem) {
        String message = problem.getMessage() == null ? problem.toString() : problem.getMessage();
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }
}
