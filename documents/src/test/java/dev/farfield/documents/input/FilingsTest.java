package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.table.rows.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Text in the layouts and with the figures of filed reports. The values in expected.json are model-computed. */
class FilingsTest {
    static Stream<Arguments> cases() throws IOException {
        return new ObjectMapper()
                .readTree(resource("expected.json")).properties().stream()
                        .map(each -> Arguments.of(each.getKey(), each.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void holds(String name, JsonNode expected) throws IOException {
        String option = expected.at("/options/1").asText();
        ReadOptions options = switch (expected.at("/options/0").asText()) {
            case "--rule-set" -> ReadOptions.NONE.withRuleSets(List.of(option));
            case "--frequency-mhz" -> ReadOptions.NONE.withBand(Band.parse(option));
            default -> ReadOptions.NONE;
        };
        Reading reading = InputFile.of(name, resource(name)).preview(options);
        if (name.equals("cell-per-line.txt")) {
            assertThat(reading.errors().getFirst().message())
                    .contains("each cell stands on a line of its own", "Give the PDF");
            return;
        }

        assertThat(reading.errors()).isEmpty();
        List<ModeResult> modes = Tables.assess(reading).modes();
        each(
                expected.path("eirpDbm"),
                modes,
                (mode, dBm) -> assertThat(mode.eirpDbm()).isCloseTo(dBm, within(0.011)));
        each(
                expected.path("powerDbm"),
                modes,
                (mode, dBm) -> assertThat(mode.conductedDbm()).isCloseTo(dBm, within(0.011)));
        each(
                expected.path("frequencyMHz"),
                modes,
                (mode, megahertz) -> assertThat(megahertz).isBetween(mode.fromMHz(), mode.toMHz()));
        if (expected.has("findingLines")) {
            assertThat(reading.check(RuleBook.standard()).findings().stream()
                            .map(Finding::line)
                            .distinct())
                    .containsExactlyElementsOf(expected.get("findingLines")
                            .valueStream()
                            .map(JsonNode::asInt)
                            .toList());
        }
        assertThat(modes.getFirst().distanceCm() < 20).isEqualTo(expected.has("notAt20Cm") || option.equals("fcc-v06"));
    }

    @Test
    void swappedHeadingsAreOneFinding() throws IOException {
        assertThat(InputFile.of("", resource("headings-down-the-page.txt"))
                        .check(ReadOptions.NONE.withRuleSets(List.of("eu")), RuleBook.standard())
                        .findings())
                .singleElement()
                .matches(finding -> finding.cause().endsWith("are swapped.") && finding.expected() == 61);
    }

    private static void each(JsonNode values, List<ModeResult> modes, BiConsumer<ModeResult, Double> check) {
        if (values.isArray()) {
            assertThat(modes).hasSize(values.size());
            IntStream.range(0, modes.size())
                    .forEach(i -> check.accept(modes.get(i), values.get(i).asDouble()));
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = FilingsTest.class.getResourceAsStream("/filings/" + name)) {
            return in.readAllBytes();
        }
    }
}
