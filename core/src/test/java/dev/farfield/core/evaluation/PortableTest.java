package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.measured;
import static dev.farfield.core.Samples.milliwatts;
import static dev.farfield.core.Samples.withGain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are model-computed. At 2480 MHz and 0.5 cm, route B allows 2.71721 mW. */
class PortableTest {
    private static final Mode NFC = milliwatts("13.56", 0.4);

    private static Device spaced(Device device, double centimetres) {
        return device.withExposure(device.exposure().withAntennaSpacing(Distance.ofCentimetres(centimetres)));
    }

    @Test
    void aLowFarFieldRatioIsNoPass() {
        Assessment assessment = assess(withGain(device("fcc", 10, conducted("699", 29)), -6));
        assertThat(assessment)
                .extracting(Assessment::verdict, each -> each.basis().id())
                .containsExactly(Verdict.NEEDS_TESTING, "exemption");
        assertClose(assessment.modes().getFirst().farFieldRatio(), 0.340726);
        assertClose(assessment.minDistanceCm(), 5.83717);
        assertClose(assessment.modes().getFirst().minDistanceCm(), 5.83717);
        // Route B misses by 1.37 dB, and route C, 121.6 mW ERP against 89.5 mW, by less.
        assertThat(assessment.modes().getFirst().routes())
                .extracting(Exemption::table, Exemption::summable)
                .containsExactly(tuple("fcc/route-a", false), tuple("fcc/route-b", true), tuple("fcc/route-c", true));
        assertThat(assessment.reasons())
                .containsExactly("R1 / M: It misses the exemption by 1.34 dB, so it needs testing, such as for SAR.");
    }

    @Test
    void withNoExemptionEvenATinyPowerNeedsTesting() {
        Assessment assessment = assess(device("japan", 19.9, eirp("2400", -30)));
        assertThat(assessment.verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(assessment.totalRatio()).isNull();
        assertThat(assessment.reasons())
                .singleElement()
                .asString()
                .contains("no exemption of this rule set applies to 2400 MHz at 19.9 cm");
    }

    @Test
    void exemptModesMustAlsoBeExemptTogether() {
        Device two = device("fcc", 0.5, milliwatts("2480", 2), milliwatts("2480", 0.9));
        assertClose(assess(two).totalRatio(), 2.9 / 2.71721);
        assertThat(assess(two).reasons())
                .containsExactly("R1 and R2 together: the sum misses the exemption by 0.29 dB, so they need testing.");
        assertThat(assess(two).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(assess(two.withSimultaneous(List.of())).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void sourcesTotallingUnderOneMilliwattAreExempt() {
        Assessment under = assess(device("fcc", 0.5, NFC, milliwatts("2480", 0.5)));
        assertThat(under.verdict()).isEqualTo(Verdict.PASS);
        assertClose(under.totalRatio(), 0.9);
        Assessment equal = assess(device("fcc", 0.5, NFC, milliwatts("2480", 0.6)));
        assertThat(equal.verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(equal.reasons())
                .containsExactly(
                        "R1 and R2 together: their total power is not under 1 mW (0.00 dB over), and no route that can be summed applies to R1.");
    }

    @Test
    void theOneMilliwattRouteServesWhereItIsLower() {
        Device device = device("fcc", 0.5, milliwatts("2480", 0.4), milliwatts("2480", 0.4));
        assertClose(assess(device).totalRatio(), 0.8 / 2.71721);
        assertClose(assess(withGain(device, 12)).totalRatio(), 0.8);
    }

    @Test
    void sourcesOfOneMilliwattEachAreExemptTwoCentimetresApart() {
        Device device = device("fcc", 0.5, NFC, milliwatts("2480", 1));
        assertThat(assess(spaced(device, 2)))
                .extracting(Assessment::verdict, each -> each.combinations().size())
                .containsExactly(Verdict.PASS, 2);
        assertThat(assess(spaced(device, 1.9)).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        Device stronger = spaced(device("fcc", 0.5, NFC, milliwatts("2480", 1.1)), 2);
        assertThat(assess(stronger).verdict()).isEqualTo(Verdict.NEEDS_TESTING);
        assertThat(assess(stronger).modes().get(0).together()).isNull();
        assertClose(assess(stronger).modes().get(1).together().maxPowerDbm(), 0);
    }

    @Test
    void anOutsideResultStandsInForItsRuleSetOnly() {
        Device device = device("fcc", 0.5, measured(conducted("2480", 20), "fcc", 0.8), milliwatts("2480", 1.2))
                .withRuleSets(List.of("fcc", "eu"));
        Result result = EVALUATOR.evaluate(device);
        assertThat(result.assessments()).map(Assessment::verdict).containsExactly(Verdict.PASS, Verdict.NEEDS_TESTING);
        assertClose(assess(device).totalRatio(), 0.5 + 1.2 / 2.71721);
        assertThat(first(device).alone()).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 20})
    void theWorstOutsideResultCountsAndCanFail(double centimetres) {
        Mode mode = conducted("2480", -10)
                .withEvaluations(Stream.of(0.2, 3.2, 0.4)
                        .map(value -> new OutsideResult("fcc", value, 1.6, "", ""))
                        .toList());
        Assessment assessment = assess(device("fcc", centimetres, mode));
        assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(assessment.reasons()).containsExactly("R1 / M: The outside result is 3.02 dB over the limit.");
    }

    @Test
    void anExemptionDoesNotCoverNerveStimulation() {
        assertThat(first(device("ised-6", 1, milliwatts("6.78", 1))))
                .extracting(ModeResult::verdict, mode -> mode.exemption().exempt(), ModeResult::alone)
                .containsExactly(Verdict.NEEDS_TESTING, true, null);
    }
}
