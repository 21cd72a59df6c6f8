package chip8.editor.wire;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Joins a server to an editor. The server is called on one thread, in the order of the messages. A message that makes
 * no sense, or on which the server throws, gets an error, and the next one is served.
 */
public final class Connection {
    private static final int SECONDS_FOR_LAST_ANSWERS = 2;

    /** LSP4J logs stack traces for what the editor is told anyway. A logger keeps its level only while it is held. */
    private static final Logger LSP4J_LOG = Logger.getLogger("org.eclipse.lsp4j");

    private final Protocol protocol;
    private final Gate gate;
    private final MessageParser parser;
    private final Endpoint server;
    private final MessageConsumer output;
    private final RemoteEndpoint editor;
    private int unanswered;

    private Connection(Protocol protocol, Object service, Gate gate, Class<?> clientType, OutputStream out) {
        LSP4J_LOG.setLevel(Level.OFF);
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(clientType));
        methods.putAll(ServiceEndpoints.getSupportedMethods(service.getClass()));
        MessageJsonHandler json = protocol.json(methods);
        this.protocol = protocol;
        this.gate = gate;
        parser = new MessageParser(protocol, json);
        server = ServiceEndpoints.toEndpoint(service);
        output = new StreamMessageConsumer(out, json);
        editor = protocol.editor(this::send, server);
        json.setMethodProvider(editor);
    }

    /** Speaks the Language Server Protocol until the input ends or {@code done} completes. */
    public static void serveLanguage(
            LanguageServer server,
            Gate gate,
            Consumer<LanguageClient> connect,
            InputStream in,
            OutputStream out,
            CompletableFuture<?> done) {
        Connection connection = new Connection(Protocol.LANGUAGE, server, gate, LanguageClient.class, out);
        connect.accept(ServiceEndpoints.toServiceObject(connection.editor, LanguageClient.class));
        connection.serve(in, done);
    }

    /** Speaks the Debug Adapter Protocol until the input ends or {@code done} completes. */
    public static void serveDebugger(
            IDebugProtocolServer server,
            Consumer<IDebugProtocolClient> connect,
            InputStream in,
            OutputStream out,
            CompletableFuture<?> done) {
        Connection connection = new Connection(Protocol.DEBUG, server, Gate.OPEN, IDebugProtocolClient.class, out);
        connect.accept(ServiceEndpoints.toServiceObject(connection.editor, IDebugProtocolClient.class));
        connection.serve(in, done);
    }

    private void serve(InputStream in, CompletableFuture<?> done) {
        CompletableFuture<?> inputEnded = CompletableFuture.runAsync(() -> readAll(in, done), Connection::startReader);
        CompletableFuture.anyOf(inputEnded, done)
                .exceptionally(failure -> failure)
                .join();
        awaitAnswers();
    }

    /** A daemon, because a read of standard input cannot be interrupted. */
    private static void startReader(Runnable task) {
        Thread thread = new Thread(task, "editor-input");
        thread.setDaemon(true);
        thread.start();
    }

    private void readAll(InputStream in, CompletableFuture<?> done) {
        FrameReader frames = new FrameReader(
                in, fault -> refuse(new JsonObject(), new ResponseError(ResponseErrorCode.ParseError, fault, null)));
        try {
            for (String text = frames.next(); text != null && !done.isDone(); text = frames.next()) {
                receive(text);
            }
        } catch (IOException e) {
            // A broken pipe means what the end of the input does: the editor has gone.
        }
    }

    private void receive(String text) {
        JsonObject fields = new JsonObject();
        boolean wellFormed = false;
        try {
            MessageParser.readFields(text, fields);
            wellFormed = true;
            String method = protocol.method(fields);
            Optional<ResponseError> objection = method.isEmpty() ? Optional.empty() : gate.objection(method);
            if (objection.isEmpty()) {
                dispatch(parser.parse(fields));
            } else if (!protocol.isNotification(fields)) {
                refuse(fields, objection.get());
            }
        } catch (RuntimeException | Error e) {
            ResponseError error = Failures.toError(e);
            String method = protocol.method(fields);
            if (!wellFormed || !protocol.isNotification(fields)) {
                refuse(fields, error);
            } else if (!method.startsWith("$/")) { // The protocol makes these optional.
                Protocol.logError(editor, method + ": " + error.getMessage());
            }
        }
    }

    private void dispatch(Message message) {
        if (message instanceof NotificationMessage notification && !isCancellation(notification)) {
            // Called directly, because RemoteEndpoint would hide a failure.
            server.notify(notification.getMethod(), notification.getParams());
            return;
        }
        if (message instanceof RequestMessage) {
            countUnanswered(1);
        }
        try {
            editor.consume(message);
        } catch (Error e) {
            // RemoteEndpoint rethrows an Error, such as a stack overflow, after it has answered with it.
        }
    }

    private static boolean isCancellation(NotificationMessage notification) {
        return MessageJsonHandler.CANCEL_METHOD.getMethodName().equals(notification.getMethod());
    }

    private void refuse(JsonObject fields, ResponseError error) {
        countUnanswered(1);
        editor.handle(protocol.addressOf(fields), List.of(new MessageIssue(error.getMessage(), error.getCode())));
    }

    private void send(Message message) {
        output.consume(message);
        if (message instanceof ResponseMessage) {
            countUnanswered(-1);
        }
    }

    private synchronized void countUnanswered(int change) {
        unanswered += change;
        notifyAll();
    }

    /** The request that ends a session, and those just before the end of the input, still get their answers. */
    private synchronized void awaitAnswers() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_FOR_LAST_ANSWERS);
        try {
            while (unanswered > 0 && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
