package chip8.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private record Inner(List<String> words) {}

    private record Sample(
            String text,
            Map<String, String> map,
            Inner inner,
            @Nullable String optional) {}

    private static Sample bind(String json) {
        return Json.bind(JsonParser.parseString(json), Sample.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "[]", "null", "{text: [], map: [1], inner: 5}", "{text: null, inner: {words: 'a'}}"})
    void whatIsMissingOrOfTheWrongShapeIsEmpty(String json) {
        assertThat(bind(json)).isEqualTo(new Sample("", Map.of(), new Inner(List.of()), null));
    }

    @Test
    void aWrongValueCostsOnlyItself() {
        assertThat(bind("{text: 7, map: {a: true, b: {}}, inner: {words: [[], 'x']}, optional: null, unknown: 1}"))
                .isEqualTo(new Sample("7", Map.of("a", "true", "b", ""), new Inner(List.of("", "x")), ""));
    }

    @Test
    void moreValuesThanTheLimitAreRefusedBeforeTheyFillTheHeap() {
        String full = "[" + "{},".repeat(LimitedJsonReader.MAX_VALUES - 1) + "0]";
        assertThat(Json.parse(full).getAsJsonArray().size()).isEqualTo(LimitedJsonReader.MAX_VALUES);
        assertThatThrownBy(() -> Json.parse("{\"a\":" + full + "}"))
                .isInstanceOfSatisfying(
                        JsonParseException.class,
                        problem -> assertThat(Json.placeOf(problem)).isEqualTo(" at the limit of 250,000 values"));
    }

    @Test
    void textAfterTheValueIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> Json.parse("{}\n{}"))
                .isInstanceOfSatisfying(
                        JsonParseException.class,
                        problem -> assertThat(Json.placeOf(problem)).startsWith(" at line 2"));
    }

    @Test
    void aLineKeepsItsTextAndLeavesOutNulls() {
        assertThat(Json.line(new Sample("<a>", Map.of(), new Inner(List.of("x")), null)))
                .isEqualTo("{\"text\":\"<a>\",\"map\":{},\"inner\":{\"words\":[\"x\"]}}");
    }
}
