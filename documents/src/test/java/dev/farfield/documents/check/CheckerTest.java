package dev.farfield.documents.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.farfield.core.Numbers;
import dev.farfield.documents.input.Tables;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    /** 24 dBm with 1 dB of tolerance into 6 dBi at half duty: 0.12523 mW/cm² at 20 cm, against 0.54933. */
    private static final String ROW =
            "Mode,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi),Duty (%),Distance (cm),HEADINGS\nLTE,824-849,24,1,6,50,20,";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S (mW/cm2)              | 1.252  | density  | 0.12523 | in W/m² under a mW/cm² heading | true
            S (W/m2)                | 0.1252 | density  | 1.2523  | ten times too low              | false
            S (mW/cm2)              | 0.0315 | density  | 0.12523 | gain was left out              | false
            S (mW/cm2)              | 0.0763 | density  | 0.12523 | dBd was used for dBi           | false
            S (mW/cm2)              | 0.1887 | density  | 0.12523 | used as a numeric gain         | false
            S (mW/cm2)              | 0.0995 | density  | 0.12523 | tolerance was left out         | false
            S (mW/cm2)              | 0.2505 | density  | 0.12523 | duty factor was left out       | false
            S (mW/cm2)              | 0.1400 | density  | 0.12523 | No usual mistake               | false
            E (V/m)                 | 10.89  | field    | 21.728  | gain was left out              | false
            EIRP (dBm)              | 28.85  | eirp     | 31      | dBd was used for dBi           | false
            Power (mW)              | 24.0   | power    | 251.19  | without converting             | false
            Gain (numeric)          | 2.00   | gain     | 3.9811  | 20 log                         | false
            Max tune-up power (dBm),Target power (dBm) | 24,24 | power | 25 | tolerance was left out | false
            Limit (mW/cm2)          | 2.747  | limit    | 0.54933 | other tier                     | false
            Limit (mW/cm2)          | 1      | limit    | 0.54933 | another frequency              | false
            Limit (mW/cm2)          | 0.566  | limit    | 0.54933 | top of the band                | false
            Limit (mW/cm2)          | 5.49   | limit    | 0.54933 | in W/m²                        | false
            Limit (mW/cm2)          | 0.2576 | limit    | 0.54933 | another rule set               | false
            Ratio (%)               | 0.228  | ratio    | 22.796  | a fraction under a % heading   | false
            Safe distance (cm)      | 4.56   | distance | 9.549   | square root                    | false
            Margin (dB)             | 12.42  | margin   | 6.4214  | gain was left out              | false
            """)
    void findsTheMistakeAndItsCause(
            String headings, String printed, String quantity, double expected, String cause, boolean verdictChanges) {
        List<Finding> findings =
                Tables.check(ROW.replace("HEADINGS", headings) + printed).findings();

        assertThat(findings).hasSize(1);
        assertThat(findings.getFirst().quantity().id()).isEqualTo(quantity);
        assertThat(findings.getFirst().expected()).isCloseTo(expected, withinPercentage(0.02));
        assertThat(findings.getFirst().cause()).contains(cause);
        assertThat(findings.getFirst().verdictChanges()).isEqualTo(verdictChanges);
    }

    @Test
    void aWrongLimitIsOneFindingHoweverMuchFollowsFromIt() {
        String table = ROW.replace("HEADINGS", "S (mW/cm2),Limit (mW/cm2),Ratio,Safe distance (cm),Margin (mW/cm2)")
                + "0.1252,1.0,0.1252,7.08,0.875";

        assertThat(Tables.check(table).findings()).extracting(Finding::quantity).containsExactly(Quantity.LIMIT);
    }

    @Test
    void saysWhenAWrongLimitHidesAFailure() {
        CheckResult result = Tables.check(
                "Mode,Frequency (MHz),EIRP (dBm),S (mW/cm2),Limit (mW/cm2),Result\nGSM,824,36,0.792,1.0,Pass");

        assertThat(result.findings()).extracting(Finding::effect).containsExactly("Verdict changes: over the limit");
    }

    @Test
    void saysWhenOnlyTheSumFails() {
        CheckResult result =
                Tables.check("Radio,Frequency (MHz),EIRP (dBm),S (mW/cm2)\nA,2412,35,0.0629\nB,5180,35,0.629");

        assertThat(result.findings())
                .extracting(Finding::line, Finding::effect)
                .containsExactly(tuple(2, "Verdict changes: over the limit"));
    }

    @Test
    void aPassPrintedBesideFailingFiguresIsAFinding() {
        CheckResult result = Tables.check(
                "Mode,Frequency (MHz),EIRP (dBm),S (mW/cm2),Limit (mW/cm2),Result\nGSM,824,36,0.792,0.549,Pass");

        assertThat(CheckJson.write(result))
                .contains("\"line\":2,\"quantity\":\"ratio\",\"expected\":1.44", "\"verdictChanges\":true");
    }

    /** The lab calculates from unrounded inputs, and prints both inputs and results to any number of digits. */
    @Property(tries = 300, seed = "6")
    void roundingRaisesNoFalseAlarm(@ForAll long seed) {
        Random random = new Random(seed);
        double megahertz = 300 + random.nextInt(5_000);
        double dBm = random.nextDouble(-5, 33);
        double dBi = random.nextDouble(-3, 12);
        double density = Math.pow(10, (dBm + dBi) / 10) / (4 * Math.PI * 400);
        double limit = Math.min(1, megahertz / 1500);
        String row = DoubleStream.of(
                        dBm,
                        Math.pow(10, dBm / 10),
                        dBi,
                        Math.pow(10, dBi / 10),
                        dBm + dBi,
                        density,
                        limit,
                        100 * density / limit,
                        20 * Math.sqrt(density / limit))
                .mapToObj(value -> Numbers.fixed(value, 1 + random.nextInt(4)))
                .collect(Collectors.joining(","));
        String table =
                "Frequency (MHz),Distance (cm),Power (dBm),Power (mW),Gain (dBi),Gain (numeric),EIRP (dBm),S (mW/cm2),Limit (mW/cm2),% of limit,Safe distance (cm)\n"
                        + megahertz + ",20," + row;

        assertThat(Tables.check(table).findings()).as(table).isEmpty();
    }
}
