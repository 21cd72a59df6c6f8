package chip8.editor.wire;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;

/** Reads an editor's input as both servers do, but serves none of it, and hides no exception. */
public final class Messages {
    private static final List<MessageParser> PARSERS = List.of(
            parser(Protocol.LANGUAGE, LanguageServer.class), parser(Protocol.DEBUG, IDebugProtocolServer.class));

    private Messages() {}

    public static void read(byte[] input) throws IOException {
        FrameReader frames = new FrameReader(new ByteArrayInputStream(input), complaint -> {});
        for (String text = frames.next(); text != null; text = frames.next()) {
            for (MessageParser parser : PARSERS) {
                JsonObject fields = new JsonObject();
                try {
                    MessageParser.readFields(text, fields);
                    parser.parse(fields);
                } catch (ResponseErrorException refusal) {
                    parser.protocol().addressOf(fields);
                }
            }
        }
    }

    private static MessageParser parser(Protocol protocol, Class<?> server) {
        return new MessageParser(protocol, protocol.json(ServiceEndpoints.getSupportedMethods(server)));
    }
}
