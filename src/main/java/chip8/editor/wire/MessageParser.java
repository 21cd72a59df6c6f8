package chip8.editor.wire;

import chip8.io.LimitedJsonReader;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/** From text to a message that a server can rely on. Each fault is a ResponseErrorException. */
record MessageParser(Protocol protocol, MessageJsonHandler json) {
    static final int MAX_DEPTH = 100;

    /** Reads field by field, so that the caller has the id of a message that goes wrong further on. */
    static void readFields(String text, JsonObject fields) {
        try (JsonReader reader = new LimitedJsonReader(text)) {
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(MAX_DEPTH);
            reader.beginObject();
            while (reader.hasNext()) {
                fields.add(reader.nextName(), JsonParser.parseReader(reader));
            }
            reader.endObject();
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException("text follows the message");
            }
        } catch (IllegalStateException e) {
            throw Failures.of(ResponseErrorCode.InvalidRequest, "A message must be a JSON object.");
        } catch (LimitedJsonReader.TooManyValues e) {
            throw Failures.of(ResponseErrorCode.ParseError, "The message exceeds " + e.getMessage() + ".");
        } catch (IOException | JsonParseException e) {
            throw Failures.of(
                    ResponseErrorCode.ParseError,
                    "The message is not valid JSON, or nests deeper than " + MAX_DEPTH + " levels.");
        }
    }

    Message parse(JsonObject fields) {
        String name = protocol.method(fields);
        if (name.isEmpty()) {
            return parseResponse(fields);
        }
        JsonRpcMethod method = json.getJsonRpcMethod(name);
        if (method == null) {
            throw Failures.of(ResponseErrorCode.MethodNotFound, "chip8 does not know '" + name + "'.");
        }
        String parameters = protocol.parametersField;
        if (method.getParameterTypes().length == 0) {
            fields.remove(parameters);
        } else if (!fields.has(parameters) || fields.get(parameters).isJsonNull()) {
            fields.add(parameters, new JsonObject());
        } else if (!fields.get(parameters).isJsonObject()) {
            throw invalidParameters(name, "are not an object");
        }
        Message message = convert(name, fields);
        // Editors describe themselves loosely, and that is no reason to turn one away.
        if (!name.equals("initialize")) {
            requireComplete(name, message);
        }
        return message;
    }

    private Message parseResponse(JsonObject fields) {
        if (!fields.has("result") && !fields.has("error")) {
            throw Failures.of(ResponseErrorCode.InvalidRequest, "The message does not say what it asks for.");
        }
        return convert("response", fields);
    }

    private Message convert(String name, JsonObject fields) {
        try {
            return json.parseMessage(fields.toString());
        } catch (RuntimeException e) {
            throw invalidParameters(name, "or its other fields have the wrong type");
        }
    }

    private RuntimeException invalidParameters(String name, String fault) {
        return Failures.of(
                ResponseErrorCode.InvalidParams,
                "The " + protocol.parametersField + " of '" + name + "' " + fault + ".");
    }

    private static void requireComplete(String name, Message message) {
        try {
            new ReflectiveMessageValidator().consume(message);
        } catch (MessageIssueException e) {
            throw Failures.of(
                    ResponseErrorCode.InvalidParams,
                    "'" + name + "' is incomplete. " + e.getIssues().get(0).getText());
        }
    }
}
