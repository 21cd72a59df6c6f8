package chip8.editor.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole sessions, in the protocol's JSON. */
class OctoServerTest {
    private static final String RICH = """
            {textDocument: {hover: {contentFormat: [markdown, plaintext]}, rename: {prepareSupport: true},
               documentSymbol: {hierarchicalDocumentSymbolSupport: true}, completion: {completionItemKind: {valueSet: [21]}},
               codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}},
             workspace: {workspaceEdit: {documentChanges: true}}}""";
    private static final String GAME = ":const SPEED 3\n: main\nv0 := SPEED\nv1 := SPEDE\n";
    private static final String AT_SPEED = "position: {line: 2, character: 7}";
    private static final String ON_LINE_3 = "range: {start: {line: 3, character: 0}, end: {line: 3, character: 0}}";

    @TempDir
    Path folder;

    private static List<JsonObject> answers(String... messages) {
        String input = Stream.of(messages)
                .map(message -> JsonParser.parseString("{jsonrpc: '2.0', " + message + "}")
                        .toString())
                .map(json -> "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json)
                .collect(Collectors.joining());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        OctoServer.serve(new ByteArrayInputStream(input.getBytes(UTF_8)), out);
        return Stream.of(out.toString(UTF_8).split("Content-Length: \\d+\r\n\r\n"))
                .filter(json -> !json.isEmpty())
                .map(json -> JsonParser.parseString(json).getAsJsonObject())
                .filter(message -> message.has("id"))
                .toList();
    }

    private String initialize(String capabilities) {
        return "id: 1, method: initialize, params: {rootUri: '%s', capabilities: %s}"
                .formatted(folder.toUri(), capabilities);
    }

    private static String open(String text) {
        return "method: 'textDocument/didOpen', params: {textDocument: {uri: 'untitled:a', languageId: octo, version: 7, text: '%s'}}"
                .formatted(text);
    }

    private static String request(String method, String params) {
        return "id: 2, method: 'textDocument/%s', params: {textDocument: {uri: 'untitled:a'}%s}"
                .formatted(method, params.isEmpty() ? "" : ", " + params);
    }

    private JsonElement result(String capabilities, String text, String method, String params) {
        return answers(initialize(capabilities), open(text), request(method, params))
                .get(1)
                .get("result");
    }

    /** Without its quotes, to be read. */
    private String ask(String capabilities, String method, String params) {
        return result(capabilities, GAME, method, params).toString().replace("\"", "");
    }

    @Test
    void servesOnlyBetweenInitializeAndShutdown() {
        String outline = request("documentSymbol", "");
        List<JsonObject> answers = answers(
                outline, open(GAME), initialize("{}"), initialize("{}"), outline, "id: 3, method: shutdown", outline);
        assertThat(answers)
                .map(answer -> answer.has("error")
                        ? answer.getAsJsonObject("error").get("code").getAsInt()
                        : 0)
                .containsExactly(-32002, 0, -32600, 0, 0, -32600);
        assertThat(answers.get(3).getAsJsonArray("result"))
                .as("names in a text that was opened too early")
                .isEmpty();
    }

    @Test
    void hoversInThePreferredMarkup() {
        assertThat(ask(RICH, "hover", AT_SPEED)).contains("kind:markdown", "```text", "**6XNN**");
        for (String plain : List.of("{}", RICH.replace("markdown, plaintext", "plaintext, markdown"))) {
            assertThat(ask(plain, "hover", AT_SPEED))
                    .contains("kind:plaintext", "SPEED = 3", "6XNN")
                    .doesNotContain("`", "**");
        }
    }

    @Test
    void usesLaterFormsOnlyForAnEditorThatTakesThem() {
        assertThat(ask(RICH, "documentSymbol", "")).contains("selectionRange").doesNotContain("location");
        assertThat(ask("{}", "documentSymbol", "")).contains("location").doesNotContain("selectionRange");
        assertThat(ask(RICH, "completion", AT_SPEED)).contains("label:SPEED,kind:21");
        assertThat(ask("{}", "completion", AT_SPEED))
                .contains("label:SPEED,kind:12")
                .doesNotContain("insertTextFormat");
        String rename = AT_SPEED + ", newName: PACE";
        assertThat(ask(RICH, "rename", rename)).startsWith("{documentChanges:").contains("version:7");
        assertThat(ask("{}", "rename", rename)).startsWith("{changes:").doesNotContain("documentChanges");
        assertThat(answers(initialize(RICH)).toString()).contains("prepareProvider");
        assertThat(answers(initialize("{}")).toString()).contains("\"renameProvider\":true");
    }

    @Test
    void offersWhatWasProbablyMeant() {
        String all = ON_LINE_3 + ", context: {diagnostics: []}";
        assertThat(ask(RICH, "codeAction", all))
                .contains(
                        "kind:quickfix",
                        "{range:{start:{line:3,character:6},end:{line:3,character:11}},newText:SPEED}");
        assertThat(result(RICH, ": main\n\n\nstart:\n", "codeAction", all).toString())
                .contains("\"newText\":\": start\"");
        assertThat(ask(RICH, "codeAction", all.replace('3', '2'))).isEqualTo("[]");
        assertThat(ask(RICH, "codeAction", all.replace("[]", "[], only: [refactor]")))
                .isEqualTo("[]");
        assertThat(ask("{}", "codeAction", all)).isEqualTo("[]");
    }

    @Test
    void coloursNamesInTheOrderOfTheFile() {
        String text = ":segment data\n: art 1\n:segment code\n:const N 1 :alias x v1\n: main x := N i := art";
        assertThat(result(RICH, text, "semanticTokens/full", ""))
                .isEqualTo(JsonParser.parseString(
                        "{data: [1,2,3,0,1, 2,7,1,1,3, 0,11,1,1,1, 1,2,4,0,1, 0,5,1,1,0, 0,5,1,1,2, 0,7,3,0,0]}"));
    }

    @Test
    void findsNamesInFilesThatAreNotOpen() throws IOException {
        Files.writeString(folder.resolve("game.8o"), ": main move-ship ;\n:include \"parts/ship.8o\"\n");
        Path part =
                Files.writeString(Files.createDirectory(folder.resolve("parts")).resolve("ship.8o"), "\n: move-ship ;");
        JsonObject answer = answers(initialize("{}"), "id: 2, method: 'workspace/symbol', params: {query: MvSh}")
                .get(1);
        assertThat(answer.getAsJsonArray("result"))
                .singleElement()
                .asString()
                .contains("move-ship", part.toUri().toString(), "\"line\":1");
    }
}
