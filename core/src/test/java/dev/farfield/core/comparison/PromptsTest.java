package dev.farfield.core.comparison;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.at;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PromptsTest {
    @ParameterizedTest
    @CsvSource({"6, 0.3, 0", "7, 0.3, 1", "6, 0.4, 1", "5, 0.2, 0"})
    void eitherMeasuredFieldPromptsWhenItRises(double e, double h, int count) {
        assertThat(prompts(fields("0.128", 6.0, 0.3), fields("0.128", e, h)))
                .isEqualTo(Collections.nCopies(count, "R1 / M has a higher measured field."));
    }

    @Test
    void aModeThatComesCloserOrEntersAMarketPrompts() {
        Mode mode = eirp("900", 10);
        Mode leftOut = mode.with(ModeField.NOT_IN, List.of("eu"));

        assertThat(prompts(mode, at(mode, 15))).containsExactly("R1 / M has a shorter distance: 20 cm → 15 cm.");
        assertThat(prompts(at(mode, 25), mode)).containsExactly("R1 / M has a shorter distance: 25 cm → 20 cm.");
        assertThat(prompts(at(mode, 25), at(mode, 25))).isEmpty();
        assertThat(prompts(mode, at(mode, 25))).isEmpty();
        assertThat(prompts(leftOut, leftOut)).isEmpty();
        assertThat(prompts(leftOut, mode)).singleElement().asString().startsWith("R1 / M is no longer left out of");
    }

    private static List<String> prompts(Mode was, Mode now) {
        Device before = device("fcc", 20, was);
        Device after = device("fcc", 20, now);
        return Comparison.of(before, EVALUATOR.evaluate(before), after, EVALUATOR.evaluate(after)).prompts().stream()
                .map(Prompt::message)
                .toList();
    }
}
