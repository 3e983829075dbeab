package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.extremity;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.milliwatts;
import static dev.farfield.core.Samples.occupational;
import static dev.farfield.core.Samples.withGain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
    private static Exemption exemption(String ruleSet, String band, double centimetres) {
        return first(device(ruleSet, centimetres, milliwatts(band, 1.2))).exemption();
    }

    // Published: FCC 19-126 Table 1, and KDB 447498 D01 v06.
    @ParameterizedTest
    @CsvSource({
        "fcc,300,0.5,39",
        "fcc,300,1,65",
        "fcc,300,1.5,88",
        "fcc,300,2,110",
        "fcc,450,0.5,22",
        "fcc,450,1,44",
        "fcc,450,1.5,67",
        "fcc,450,2,89",
        "fcc,835,0.5,9.2",
        "fcc,835,1,25",
        "fcc,835,1.5,44",
        "fcc,835,2,66",
        "fcc-v06,450,0.5,22",
        "fcc-v06,450,1,45",
        "fcc-v06,450,2.5,112",
        "fcc-v06,2450,0.5,10",
        "fcc-v06,2450,1,19",
        "fcc-v06,2450,2.5,48",
        "fcc-v06,5800,0.5,6",
        "fcc-v06,5800,1,12",
        "fcc-v06,5800,2.5,31"
    })
    void matchesThePublishedTables(String ruleSet, String band, double centimetres, BigDecimal published) {
        assertThat(Numbers.fixed(exemption(ruleSet, band, centimetres).thresholdMw(), published.scale()))
                .isEqualTo(published.toString());
    }

    // Model-computed by a second program, which scans each band.
    @ParameterizedTest
    @CsvSource({
        "fcc,2402-2480,0.5,2.71721",
        "fcc,699-716,10,579.845",
        "fcc,1400-1600,5,249.009",
        "fcc,1400-1600,20,2856",
        "fcc,6000,40,3060",
        "fcc,900,41,1936.51",
        "fcc,0.5-1,20000,7.68e+10",
        "fcc,1-14,20000,7.04082e+08",
        "fcc,20-400,300,34470",
        "fcc,60000,1,1.92",
        "fcc-v06,2402-2480,5,95.2501",
        "fcc-v06,2402-2480,6,195.25",
        "fcc-v06,300-3000,10,369.935",
        "fcc-v06,300-1000,6,216.667",
        "fcc-v06,700-900,19,832.618",
        "fcc-v06,6000,25,2061.24",
        "fcc-v06,100,20,574.342",
        "fcc-v06,13.56,1,442.974",
        "fcc-v06,27-50,10,660.5",
        "fcc-v06,90-100,1,94.8683",
        "fcc-v06,90-110,8,474.267",
        "ised-5,2402-2480,0.5,3.94286",
        "ised-5,2402-2480,0.99,3.94286",
        "ised-5,1000-2400,1,7.27273",
        "ised-5,150,19,345",
        "ised-5,835,3.5,92",
        "ised-5,450-1900,5,130",
        "ised-6,2402-2480,1.5,15.9714",
        "ised-6,5800,4.5,102",
        "ised-6,300-400,2,123.667",
        "ised-6,6000-30000,1,1",
        "ised-6,19.9,20,1000",
        "ised-6,20,20,1003.99",
        "ised-6,47.9,20,648.752",
        "ised-6,48,20,600",
        "ised-6,299-400,20,600",
        "ised-6,300-400,20,645.856",
        "ised-5,2412-2462,20,2684.03",
        "ised-6,5999,20,5002.77",
        "ised-6,6000,20,5000",
        "ised-6,300000,20,5000",
        "eu,10,1,20",
        "eu,300000,50,20"
    })
    void takesTheBandsLowestThreshold(String ruleSet, String band, double centimetres, double milliwatts) {
        assertClose(exemption(ruleSet, band, centimetres).thresholdMw(), milliwatts);
    }

    @ParameterizedTest
    @CsvSource({
        "fcc-v06,5900-6001,1",
        "fcc-v06,99,20",
        "ised-6,5925-6425,1",
        "ised-6,5925-7125,1",
        "ised-6,30001,1",
        "eu,9-11,1",
        "ised-4,2400,1",
        "japan,2400,1",
        "icnirp-1998,2400,1",
        "icnirp-2020,2400,5"
    })
    void noThresholdAppliesOutsideItsRange(String ruleSet, String band, double centimetres) {
        assertThat(exemption(ruleSet, band, centimetres)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"fcc,1,1,1", "fcc-v06,2.5,1,2.5", "ised-5,2.5,5,5", "ised-6,2.5,5,5", "eu,2,5,10"})
    void scalesForAnExtremityAndForWorkers(String ruleSet, double limb, double worker, double both) {
        Device device = device(ruleSet, 1, milliwatts("2450", 2));
        double plain = first(device).exemption().thresholdMw();
        assertClose(first(extremity(device)).exemption().thresholdMw(), plain * limb);
        assertClose(first(occupational(device)).exemption().thresholdMw(), plain * worker);
        assertClose(first(extremity(occupational(device))).exemption().thresholdMw(), plain * both);
    }

    @ParameterizedTest
    @CsvSource({
        "2450,1,1,0,A,true",
        "2450,1,1.01,0,B,true",
        "2450,1,50,0,B,false",
        "2450,40,3500,-10,C,true",
        "2450,10,900,-2,B,false",
        "2450,10,9000,-10,C,false",
        "2450,40.1,2,0,C,true",
        "299,10,2,0,A,false",
        "5925-7125,1,1.1,0,C,true",
        "5925-7125,0.8,1.1,0,A,false"
    })
    void showsTheFirstFccRouteThatExemptsElseTheNearerMiss(
            String band, double centimetres, double milliwatts, double dBi, String route, boolean exempt) {
        assertThat(first(withGain(device("fcc", centimetres, milliwatts(band, milliwatts)), dBi))
                        .exemption())
                .extracting(Exemption::route, Exemption::exempt)
                .containsExactly("1.1307(b)(3)(i)(" + route + ")", exempt);
    }

    @ParameterizedTest
    @CsvSource({
        "fcc,1,-6,5",
        "fcc,1,5.15,9.9763",
        "fcc,100,-6,0.76554",
        "fcc-v06,1,6,5",
        "ised-6,1,-6,5",
        "ised-6,1,3,9.9763",
        "ised-6,20,-6,1.25594",
        "eu,1,-6,5",
        "eu,1,3,9.9763"
    })
    void comparesTheRightTimeAveragedPower(String ruleSet, double centimetres, double dBi, double milliwatts) {
        assertClose(
                first(withGain(
                                device(
                                        ruleSet,
                                        centimetres,
                                        conducted("2450", 9).withToleranceDb(1).withDuty(50, "TDD")),
                                dBi))
                        .exemption()
                        .comparedMw(),
                milliwatts);
    }

    // At 2450 MHz and 5 mm the plain threshold is 9.58 mW; at 2300 MHz it is 9.89 mW.
    @ParameterizedTest
    @CsvSource({
        "2450,0.5,9.49,PASS",
        "2450,0.5,9.5,NEEDS_TESTING",
        "2300,0.5,10.4,PASS",
        "2300,0.5,10.5,NEEDS_TESTING",
        "2450,0.54,10,NEEDS_TESTING",
        "2450,0.55,11.4,PASS",
        "2450,5,97.4,PASS",
        "2450,5.01,97.4,NEEDS_TESTING"
    })
    void theKdbRoundsPowerDistanceAndResult(String band, double centimetres, double milliwatts, Verdict verdict) {
        Assessment assessment = assess(device("fcc-v06", centimetres, milliwatts(band, milliwatts)));
        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(Numbers.withinLimit(assessment.totalRatio()))
                .isEqualTo(assessment.modes().getFirst().exemption().exempt())
                .isEqualTo(verdict == Verdict.PASS);
    }
}
