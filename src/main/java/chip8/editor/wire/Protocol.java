package chip8.editor.wire;

import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Map;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;

/** Where the two protocols differ: the names of a message's fields, and the parts of LSP4J that speak them. */
enum Protocol {
    LANGUAGE("id", "method", "params"),
    DEBUG("seq", "command", "arguments");

    private final String idField;
    private final String methodField;
    final String parametersField;

    Protocol(String idField, String methodField, String parametersField) {
        this.idField = idField;
        this.methodField = methodField;
        this.parametersField = parametersField;
    }

    MessageJsonHandler json(Map<String, JsonRpcMethod> methods) {
        JsonDeserializer<RestartArguments> restart = (json, type, context) -> RestartRequest.read(json, context);
        return this == DEBUG
                ? new DebugMessageJsonHandler(
                        methods, gson -> gson.registerTypeAdapter(RestartArguments.class, restart))
                : new MessageJsonHandler(methods);
    }

    RemoteEndpoint editor(MessageConsumer out, Endpoint server) {
        return this == DEBUG
                ? new DebugRemoteEndpoint(out, server, Failures::toError)
                : new RemoteEndpoint(out, server, Failures::toError);
    }

    /** The method or command that a message names, or the empty string. */
    String method(JsonObject message) {
        JsonElement method = message.get(methodField);
        return method != null && method.isJsonPrimitive() ? method.getAsString() : "";
    }

    boolean isNotification(JsonObject message) {
        return this == LANGUAGE && !message.has(idField) && !method(message).isEmpty();
    }

    /** As much of a faulty request as an answer to it needs. */
    RequestMessage addressOf(JsonObject message) {
        RequestMessage request = new RequestMessage();
        request.setMethod(method(message));
        JsonElement id = message.get(idField);
        boolean hasId = id != null && id.isJsonPrimitive();
        if (hasId && id.getAsJsonPrimitive().isNumber()) {
            request.setId((int) id.getAsDouble());
        } else if (this == DEBUG) {
            request.setId(0);
        } else if (hasId && id.getAsJsonPrimitive().isString()) {
            request.setId(id.getAsString());
        }
        return request;
    }

    /** A notification may not be answered, so its error goes to the editor's log. */
    static void logError(Endpoint editor, String text) {
        editor.notify("window/logMessage", new MessageParams(MessageType.Error, text));
    }
}
