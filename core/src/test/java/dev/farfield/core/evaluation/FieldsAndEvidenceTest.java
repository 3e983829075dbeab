package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.at;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.fields;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.measured;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Samples;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.FieldRules;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsAndEvidenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | 0.3 | 0
            7 | 0.3 | 1
            6 | 0.4 | 1
            7 | 0.4 | 2
            """)
    void aResultCoversNoHigherMeasuredField(double e, double h, int ways) {
        Mode tested = fields("13.56", 6.0, 0.3);
        OutsideResult result =
                new OutsideResult("fcc", 1, 1.6, "W/kg", "7").withCovers(Coverage.of(device("fcc", 1, tested), tested));
        Mode now = fields("13.56", e, h);

        assertThat(Coverage.exceeded(device("fcc", 1, now), now, result)).hasSize(ways);
    }

    @Test
    void aResultFromBeforeAnAntennaWasNamedNoLongerCovers() {
        Mode named = conducted("1880", 20);
        Mode bare = named.with(ModeField.ANTENNAS, List.of());
        OutsideResult result =
                new OutsideResult("fcc", 1, 1.6, "W/kg", "7").withCovers(Coverage.of(device("fcc", 1, bare), bare));

        assertThat(Coverage.exceeded(device("fcc", 1, bare), bare, result)).isEmpty();
        assertThat(Coverage.exceeded(device("fcc", 1, named), named, result))
                .containsExactly("an antenna has been named since");
    }

    @Test
    void eachDoubtAboutAnOutsideResultHasItsOwnCaution() {
        Device open = device("fcc", 1, measured(conducted("1880", 24), "fcc", 1));
        Device slip = device(
                "fcc", 1, conducted("1880", 24).withEvaluations(List.of(new OutsideResult("fcc", 1, 16, "", ""))));

        assertThat(cautions(open))
                .contains("does not say what it covers")
                .doesNotContain("said to cover", "no reference");
        assertThat(cautions(Coverage.settled(open, null)))
                .contains("said to cover")
                .doesNotContain("does not say");
        assertThat(cautions(slip)).contains("has no reference", "(16 with no unit is stated)");
    }

    @Test
    void sumsThatNoTextConfirmsSaySo() {
        String mixed = "the sum of exemptions with other ratios";
        String stimulation = "the sums for nerve stimulation";
        Mode far = eirp("2450", 10);
        Mode coil = fields("0.128", 6.0, 0.3);

        assertThat(cautions(device("eu", 20, far, at(far, 1)))).contains(mixed);
        assertThat(cautions(device("fcc", 20, far, at(far, 1)))).doesNotContain(mixed);
        assertThat(cautions(device("eu", 20, far, far))).doesNotContain(mixed);
        assertThat(cautions(device("eu", 1, far, far))).doesNotContain(mixed);
        assertThat(cautions(device("eu", 20, coil, coil))).contains(stimulation);
        assertThat(cautions(device("eu", 20, coil, far))).doesNotContain(stimulation);
    }

    /** The EU's limits at 128 kHz are 87 V/m and 5 A/m. */
    @Test
    void theWorkingDividesEachFieldThatWasMeasured() {
        assertThat(stimulation(fields("0.128", 6.0, 0.3))).isEqualTo("max[6 / 87 V/m; 0.3 / 5 A/m]");
        assertThat(stimulation(fields("0.128", 6.0, null))).isEqualTo("6 / 87 V/m");
        assertThat(stimulation(fields("0.128", null, 0.3))).isEqualTo("0.3 / 5 A/m");
    }

    @Test
    void aResultSaysWhatItRestsOn() {
        Device near = device("fcc", 19.9, eirp("2450", 10));
        Device coil = device("fcc", 20, fields("0.128", 6.0, 0.3));

        assertThat(first(near)).returns(true, ModeResult::portable).returns(false, ModeResult::measured);
        assertThat(first(coil)).returns(false, ModeResult::portable).returns(true, ModeResult::measured);
        assertThat(Stream.of(ModeBasis.values()).filter(assess(near)::uses).map(ModeBasis::id))
                .containsExactly("exemption");
    }

    /** RSS-102 Issue 6 limits heating from 100 kHz, and stimulation from 3 kHz to 10 MHz. */
    @Test
    void heatingIsAssessedFrom100KilohertzWhereStimulationIsToo() {
        RuleSet ised = RuleSet.parse(RuleBook.standard().get("ised-6").text());
        FieldRules rules = ised.fields();

        assertThat(ised.nerveStimulationBelowMHz()).isEqualTo(10);
        assertThat(rules.heatingIn(Band.parse("0.05-0.09"))).isEmpty();
        assertThat(rules.heatingIn(Band.parse("0.05-0.1"))).contains(Band.parse("0.1"));
        assertThat(rules.heatingIn(Band.parse("0.05-0.2"))).contains(Band.parse("0.1-0.2"));
        assertThat(rules.covers(Band.parse("0.003"), Environment.GENERAL)).isTrue();
        assertThat(rules.covers(Band.parse("0.002"), Environment.GENERAL)).isFalse();
        assertThat(Stream.of("ised-6", "icnirp-2020")
                        .map(id -> RuleSet.parse(RuleBook.standard().get(id).text())
                                .reactiveNearFieldNeedsTesting()))
                .containsExactly(false, true);
    }

    @Test
    void theFirstReleasesConstructorStillNamesAModeThatCannotBeJudged() {
        Assessment made = assess(device("eu", 20, eirp("2450", 30), eirp("1", 0)));
        Assessment old = new Assessment(
                made.ruleSet(),
                made.edition(),
                made.verdict(),
                made.basis(),
                made.totalRatio(),
                made.minDistanceCm(),
                made.worstCase(),
                made.combinations(),
                made.reasons(),
                made.cautions(),
                made.modes(),
                made.tables(),
                made.steps());

        assertThat(old.summary()).isEqualTo(made.summary());
        assertThat(old.cause().radio()).isEqualTo("R2");
    }

    @Test
    void aBandAllowsTheLowestGainOfItsModes() {
        Mode weak = conducted("699-716", 20).with(ModeField.BAND_NAME, "B12");
        Mode strong = conducted("699-716", 24).withName("Strong").with(ModeField.BAND_NAME, "B12");

        for (Device device : List.of(
                Samples.withModes(device("fcc", 100, weak), weak, strong),
                Samples.withModes(device("fcc", 100, weak), strong, weak))) {
            BandAllowedGain row = assess(device).allowedGains().getFirst();
            assertThat(row).returns("B12", BandAllowedGain::bandName).returns(24.0, BandAllowedGain::tuneUpDbm);
            // 3 W ERP is 36.92 dBm EIRP.
            Samples.assertClose(row.gain().withOthersDbi(), 12.9212);
        }
    }

    private static String cautions(Device device) {
        return assess(device).cautions().toString();
    }

    private static String stimulation(Mode mode) {
        return EVALUATOR.explain(device("eu", 20, mode)).assessments().getFirst().modes().getFirst().steps().stream()
                .filter(step -> step.title().equals("Nerve stimulation"))
                .findFirst()
                .orElseThrow()
                .substituted();
    }
}
