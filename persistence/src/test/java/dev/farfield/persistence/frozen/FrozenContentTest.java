package dev.farfield.persistence.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.Numbers;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class FrozenContentTest {

    /** Approved results are never rewritten, so every release must read this file as 1.0.0 stored it. */
    @Test
    void whatTheFirstReleaseFrozeCanStillBeRead() throws IOException {
        Result result = FrozenContent.read(firstRelease()).result();

        assertThat(result.assessments())
                .map(Assessment::ruleSet, Assessment::verdict, each -> Numbers.percent(each.totalRatio()))
                .containsExactly(
                        tuple("fcc", Verdict.PASS, "20.1"),
                        tuple("ised-6", Verdict.PASS, "37.4"),
                        tuple("eu", Verdict.PASS, "20.8"));
        ModeResult mode = result.assessments().getFirst().modes().getFirst();
        assertThat(mode.eirpDbm()).isCloseTo(30, within(1e-9));
        assertThat(mode.limitMwCm2()).isEqualTo(1);
        assertThat(mode.steps()).isNotEmpty();
    }

    @Test
    void whatRelease11FrozeCanStillBeRead() throws IOException {
        FrozenContent frozen = FrozenContent.read(frozenBy("1.1.0"));
        ModeResult mode = frozen.result().assessments().getFirst().modes().getFirst();

        assertThat(frozen.inputs().identity().model()).isEqualTo("Earbud");
        assertThat(mode.basis()).isEqualTo(ModeBasis.EXEMPTION);
        assertThat(Numbers.percent(mode.ratio())).isEqualTo("41.8");
        assertThat(mode.exemption().testValue()).isEqualTo(new Exemption.TestValue(1.3, 3));
        assertThat(mode.steps()).isNotEmpty();
    }

    @Test
    void aListThatWasNotStoredIsEmpty() throws IOException {
        Result result = FrozenContent.read(firstRelease().replace("\"steps\":", "\"unknown\":"))
                .result();

        assertThat(result.assessments().getFirst().steps()).isEmpty();
    }

    @Test
    void theFirstReleasesInputsAreReadBackAndEachModeGetsItsBasis() throws IOException {
        FrozenContent frozen = FrozenContent.read(firstRelease());
        ModeResult mode = frozen.result().assessments().getFirst().modes().getFirst();

        assertThat(new Evaluator(RuleBook.standard())
                        .evaluate(frozen.inputs())
                        .assessments()
                        .getFirst()
                        .modes()
                        .getFirst())
                .usingRecursiveComparison()
                .ignoringFields("steps")
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(mode);
        assertThat(mode.basis()).isEqualTo(ModeBasis.MPE);
        assertThat(mode.distanceCm()).isEqualTo(20);
    }

    @Test
    void theFirstReleasesTestValueIsReadFromItsNote() throws IOException {
        String stored = firstRelease()
                .replaceAll(
                        "(\"summable\":\\w+,\"note\":\")",
                        "$1(P/d) √F = 2.8 after rounding (2.83 unrounded), against 3.0. The distance is taken as 5 mm.");

        assertThat(FrozenContent.read(stored)
                        .result()
                        .assessments()
                        .getFirst()
                        .modes()
                        .getFirst()
                        .exemption()
                        .testValue())
                .isEqualTo(new Exemption.TestValue(2.8, 3));
    }

    @Test
    void aMissingNumberIsAnErrorAndSoIsALaterFormat() {
        assertThatThrownBy(() -> FrozenContent.read(firstRelease().replace("\"eirpDbm\":", "\"unknown\":")))
                .hasMessageContaining("lacks \"eirpDbm\"");
        assertThatThrownBy(() -> FrozenContent.read(firstRelease().replace("\"format\":1", "\"format\":99")))
                .hasMessageContaining("newer release");
    }

    private static String firstRelease() throws IOException {
        return frozenBy("1.0.0");
    }

    private static String frozenBy(String release) throws IOException {
        try (InputStream in = FrozenContentTest.class.getResourceAsStream("frozen-" + release + ".json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
