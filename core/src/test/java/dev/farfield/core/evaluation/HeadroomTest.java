package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.milliwatts;
import static dev.farfield.core.Samples.withGain;
import static dev.farfield.core.Samples.withModes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.quantity.Power;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values are model-computed. At 20 cm and 1 mW/cm², the limit is 37.0127 dBm EIRP. */
class HeadroomTest {
    private static void assertHeadroom(Headroom headroom, double margin, double power, double gain) {
        assertClose(headroom.marginDb(), margin);
        assertClose(headroom.maxPowerDbm(), power);
        assertClose(headroom.maxGainDbi(), gain);
        assertThat(headroom.anyGain()).isFalse();
    }

    @Test
    void othersTakeTheirShare() {
        Device device = withGain(device("fcc", 20, conducted("2400", 20), eirp("2400", 34.0024), eirp("2400", 10)), 2)
                .withSimultaneous(List.of(List.of("R1", "R2"), List.of("R3", "R1")));
        assertHeadroom(first(device).alone(), 15.0127, 35.0127, 17.0127);
        assertHeadroom(first(device).together(), 12.0024, 32.0024, 14.0024);
    }

    @Test
    void thereIsNoneWhereTheOthersAlreadyFail() {
        Assessment assessment = assess(device("fcc", 20, conducted("2400", 20), eirp("2400", 38)));
        assertThat(assessment.modes().get(0).together()).isNull();
        assertClose(assessment.modes().get(1).alone().marginDb(), -0.9873);
        assertThat(assess(device("fcc", 1, conducted("2400", 0), eirp("2400", 38)))
                        .modes()
                        .getFirst()
                        .together())
                .isNull();
    }

    @Test
    void underAnExemptionGainCountsOnlyOnceRadiatedPowerIsTheGreater() {
        Device device = withGain(device("fcc", 0.5, milliwatts("2480", 2)), -3);
        assertHeadroom(first(device).alone(), 1.33093, 4.34123, 3.48093);
        Headroom over = first(device("fcc", 0.5, milliwatts("2480", 4))).alone();
        assertClose(over.marginDb(), -1.67937);
        assertThat(over).extracting(Headroom::maxGainDbi, Headroom::anyGain).containsExactly(null, false);
        assertThat(first(device("fcc", 0.5, milliwatts("2480", 0.9))).alone())
                .extracting(Headroom::maxGainDbi, Headroom::anyGain)
                .containsExactly(null, true);
        assertThat(first(device("fcc", 0.5, eirp("2480", -3))).alone().anyGain())
                .isFalse();
    }

    @Test
    void theKdbAllowsWhatRoundsToAPassingPowerButNotInASum() {
        // At 2300 MHz and 5 mm, 10 mW rounds to 3.0 and 11 mW to 3.3; the plain threshold is 9.891 mW.
        ModeResult mode = first(device("fcc-v06", 0.5, milliwatts("2300", 1), milliwatts("2300", 2)));
        assertClose(mode.alone().maxPowerDbm(), Power.ofMilliwatts(10.5).dBm());
        assertClose(mode.together().maxPowerDbm(), Power.ofMilliwatts(7.8907).dBm());
        assertThat(mode.together().anyGain()).isTrue();
    }

    @Test
    void theOneMilliwattRouteLeavesWhatTheOthersDoNotUse() {
        assertClose(
                first(device("fcc", 0.5, milliwatts("13.56", 0.1), milliwatts("2480", 0.75)))
                        .together()
                        .maxPowerDbm(),
                -6.0206);
    }

    @Test
    void tabulatesTheLowestMaximumGainOfEachBand() {
        Device device = withModes(
                device("fcc", 20),
                conducted("2400", 20),
                conducted("2400", 23).withName("High"),
                conducted("5200", 10).withName("5 GHz"),
                eirp("900", 0).withName("Radiated"));
        List<BandMaxGain> rows = assess(device).maxGains();
        assertThat(rows).map(row -> row.band().range()).containsExactly("2400", "5200");
        assertClose(rows.getFirst().aloneDbi(), 14.0127);
        assertClose(rows.getFirst().togetherDbi(), 14.0127);
        Device portable = withModes(
                device("fcc", 0.5),
                milliwatts("2480", 0.5),
                milliwatts("2402", 0.5).withName("Low"),
                milliwatts("2402", 9).withName("High"));
        assertThat(assess(portable).maxGains())
                .map(BandMaxGain::aloneDbi)
                .containsExactly(Double.POSITIVE_INFINITY, null);
        assertThat(assess(device("japan", 1, conducted("2400", 0)))
                        .maxGains()
                        .getFirst()
                        .aloneDbi())
                .isNull();
    }

    @Test
    void gainTogetherNeedsTheConductedPowerToFitWhatIsLeft() {
        // Route B allows 2.71721 mW, of which the other radio leaves 1.21721 mW.
        Headroom fits = first(device("fcc", 0.5, milliwatts("2480", 1.1), milliwatts("2480", 1.5)))
                .together();
        assertClose(fits.maxGainDbi(), 2.15 + 10 * Math.log10(1.21721 / 1.1));
        assertThat(first(device("fcc", 0.5, milliwatts("2480", 1.3), milliwatts("2480", 1.5)))
                        .together()
                        .maxGainDbi())
                .isNull();
    }
}
