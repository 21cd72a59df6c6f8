package chip8.editor.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConnectionTest {
    private static final String SHUTDOWN = frame("{'jsonrpc':'2.0','id':9,'method':'shutdown'}");
    private static final String THREADS = frame("{'seq':9,'type':'request','command':'threads'}");

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();

    static Stream<Arguments> malformed() {
        return Stream.of(
                arguments(frame("{nonsense"), "not valid JSON"),
                arguments(frame("{} {}"), "not valid JSON"),
                arguments(frame(""), "not valid JSON"),
                arguments(frame("[]"), "JSON object"),
                arguments(frame("{}"), "does not say"),
                arguments(frame("{'a':" + "[".repeat(5000) + "]".repeat(5000) + "}"), "100 levels"),
                arguments(frame("{'a':[" + "0,".repeat(250_000) + "0]}"), "250,000 values"),
                arguments("Content-Length: many\r\n\r\n{}", "number of bytes"),
                arguments("Content-Length: -2\r\n\r\n{}", "number of bytes"),
                arguments("Content-Length: 99999999999999999999\r\n\r\n" + "x".repeat(5000), "32 MB"),
                arguments("Content-Type: text\r\n\r\n{}", "Content-Length header"),
                arguments("hello\nthere\n", "Content-Length header"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("malformed")
    void languageServerGoesOnAfterAMalformedMessage(String input, String cause) throws IOException {
        JsonObject answer = askLanguageServer(input);
        assertThat(answer.get("id").isJsonNull()).isTrue();
        assertThat(answer.getAsJsonObject("error").get("message").getAsString()).contains(cause);
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("malformed")
    void debuggerGoesOnAfterAMalformedMessage(String input, String cause) throws IOException {
        JsonObject answer = askDebugger(input);
        assertThat(answer.get("success").getAsBoolean()).isFalse();
        assertThat(answer.get("message").getAsString()).contains(cause);
    }

    static Stream<Arguments> languageRequests() {
        return Stream.of(
                arguments("'dance'", -32601, "does not know 'dance'"),
                arguments("'textDocument/hover','params':{'position':'here'}", -32602, "wrong type"),
                arguments("'textDocument/hover','params':7", -32602, "not an object"),
                arguments("'textDocument/hover'", -32602, "incomplete"),
                arguments("'textDocument/hover','params':{", -32700, "not valid JSON"),
                arguments("'initialize'", -32603, "Out of order"));
    }

    @ParameterizedTest
    @MethodSource("languageRequests")
    void aFailedRequestIsAnsweredByItsId(String request, int code, String cause) throws IOException {
        JsonObject answer = askLanguageServer(frame("{'jsonrpc':'2.0','id':'é','method':" + request + "}"));
        assertThat(answer.get("id").getAsString()).isEqualTo("é");
        JsonObject error = answer.getAsJsonObject("error");
        assertThat(error.keySet()).containsExactlyInAnyOrder("code", "message");
        assertThat(error.get("code").getAsInt()).isEqualTo(code);
        assertThat(error.get("message").getAsString()).contains(cause);
    }

    static Stream<Arguments> commands() {
        return Stream.of(
                arguments("'dance'", "chip8 does not know 'dance'."),
                arguments("'modules'", "chip8 does not support this."),
                arguments(
                        "'next','arguments':{'threadId':'one'}",
                        "The arguments of 'next' or its other fields have the wrong type."),
                arguments("'evaluate','arguments':{'expression':'vz'}", "There is no vz."));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aFailedCommandIsAnsweredByItsNumber(String command, String message) throws IOException {
        JsonObject answer = askDebugger(frame("{'seq':4,'type':'request','command':" + command + "}"));
        assertThat(answer.get("request_seq").getAsInt()).isEqualTo(4);
        assertThat(answer.get("message").getAsString()).isEqualTo(message);
        assertThat(answer.has("body")).isFalse();
    }

    @Test
    void aFailedNotificationIsLoggedAndAnOptionalOneIgnored() throws IOException {
        JsonObject log = askLanguageServer(
                frame("{'jsonrpc':'2.0','method':'$/dance'}") + frame("{'jsonrpc':'2.0','method':'exit'}"));
        assertThat(log.get("method").getAsString()).isEqualTo("window/logMessage");
        assertThat(log.getAsJsonObject("params").get("message").getAsString()).isEqualTo("exit: Stuck");
    }

    @Test
    void theLastRequestIsAnsweredThoughTheInputStaysOpen() throws IOException {
        try (PipedOutputStream editor = new PipedOutputStream()) {
            InputStream in = new PipedInputStream(editor);
            editor.write(
                    frame("{'seq':1,'type':'request','command':'disconnect'}").getBytes(UTF_8));
            Connection.serveDebugger(new Debugger(), client -> {}, in, out, done);
        }
        assertThat(out.toString(UTF_8)).contains("\"command\":\"disconnect\",\"success\":true");
    }

    @Test
    void inputThatEndsInsideAMessageEndsTheServer() {
        Connection.serveDebugger(new Debugger(), client -> {}, input("Content-Length: 50\r\n\r\n{"), out, done);
        assertThat(out.size()).isZero();
    }

    private JsonObject askLanguageServer(String input) throws IOException {
        Connection.serveLanguage(new Language(), Gate.OPEN, client -> {}, input(input + SHUTDOWN), out, done);
        return answerBefore("\"id\":9,\"result\"");
    }

    private JsonObject askDebugger(String input) throws IOException {
        Connection.serveDebugger(new Debugger(), client -> {}, input(input + THREADS), out, done);
        return answerBefore("\"command\":\"threads\",\"success\":true");
    }

    /** The first of exactly two answers. The second shows that the server went on. */
    private JsonObject answerBefore(String success) throws IOException {
        FrameReader frames = new FrameReader(input(out.toString(UTF_8)), fault -> {
            throw new AssertionError(fault);
        });
        JsonObject first = JsonParser.parseString(frames.next()).getAsJsonObject();
        assertThat(frames.next()).contains(success);
        assertThat(frames.next()).isNull();
        return first;
    }

    private static InputStream input(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    private static String frame(String json) {
        return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json.replace('\'', '"');
    }

    private final class Debugger implements IDebugProtocolServer {
        @Override
        public CompletableFuture<ThreadsResponse> threads() {
            return CompletableFuture.completedFuture(new ThreadsResponse());
        }

        @Override
        public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
            return CompletableFuture.failedFuture(
                    new IllegalArgumentException("There is no " + arguments.getExpression() + "."));
        }

        @Override
        public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
            done.complete(true);
            return CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS));
        }
    }

    private static final class Language implements LanguageServer {
        @Override
        public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
            throw new StackOverflowError("Out of order");
        }

        @Override
        public CompletableFuture<Object> shutdown() {
            return CompletableFuture.completedFuture("bye");
        }

        @Override
        public void exit() {
            throw new StackOverflowError("Stuck");
        }

        @Override
        public TextDocumentService getTextDocumentService() {
            return unused(TextDocumentService.class);
        }

        @Override
        public WorkspaceService getWorkspaceService() {
            return unused(WorkspaceService.class);
        }

        private static <T> T unused(Class<T> service) {
            return service.cast(Proxy.newProxyInstance(
                    service.getClassLoader(), new Class<?>[] {service}, (proxy, method, arguments) -> {
                        throw new UnsupportedOperationException();
                    }));
        }
    }
}
