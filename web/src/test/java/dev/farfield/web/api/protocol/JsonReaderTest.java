package dev.farfield.web.api.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.evaluation.Verdict;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
    record Part(double dBi) {}

    record Sample(
            String name,
            Verdict verdict,
            @Nullable LocalDate date,
            @Nullable Long days,
            List<Part> parts) {}

    @Test
    void readsWhatTheWriterWrote() {
        Sample sample =
                new Sample("a \"b\"", Verdict.NEEDS_TESTING, LocalDate.of(2027, 3, 31), 7L, List.of(new Part(2.5)));
        assertThat(read(JsonWriter.write(sample).toString())).isEqualTo(sample);
    }

    @Test
    void takesAbsentTextAndListsAsEmpty() {
        assertThat(read("{\"verdict\":\"pass\"}")).isEqualTo(new Sample("", Verdict.PASS, null, null, List.of()));
    }

    @Test
    void leavesOutAValueThatDoesNotApply() {
        assertThat(JsonWriter.write(new Part(Double.NaN))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                          | verdict: is missing
            {"verdict":"PASS"}                          | verdict: must be one of pass, needs-testing, fail
            {"verdict":"pass","nmae":"a"}               | nmae: unknown field
            {"verdict":"pass","name":3}                 | name: must be text
            {"verdict":"pass","days":1.5}               | days: must be a whole number
            {"verdict":"pass","date":"2027-02-30"}      | date: must be a date
            {"verdict":"pass","parts":[{"dBi":1},{}]}   | parts[1].dBi: is missing
            {"verdict":"pass","parts":[{"dBi":"1"}]}    | parts[0].dBi: must be a number
            {"verdict":"pass","parts":[null]}           | parts[0]: must be a JSON object
            {"verdict":"pass","verdict":"fail"}         | repeats a field (line 1
            {"verdict":"pass"} {}                       | not valid JSON
            []                                          | must be a JSON object
            """)
    void refusesNamingThePlace(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNestingWithoutOverflowingTheStack() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).isInstanceOf(InvalidInputException.class);
    }

    private static Object read(String json) {
        return JsonReader.read(json.getBytes(StandardCharsets.UTF_8), Sample.class);
    }
}
