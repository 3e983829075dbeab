package dev.farfield.core.quantity;

import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @Test
    void convertsUnits() {
        assertClose(Power.ofWatts(2).dBm(), 33.0103);
        assertClose(Power.ofDbm(21.5).milliwatts(), 141.254);
        assertThat(Gain.ofDbd(3.1)).isEqualTo(Gain.ofDbi(5.25));
        assertClose(Gain.ofNumeric(1.663).dBi(), 2.2089);
        assertClose(Frequency.ofMegahertz(300).wavelengthCm(), 99.9308);
        assertThat(Distance.ofCentimetres(120).metres()).isEqualTo(1.2);
        assertThat(Power.ofDbm(-0.0)).isEqualTo(Power.ofDbm(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e300, -1e300})
    void refusesWhatIsNoQuantity(double value) {
        List<Runnable> makers = List.of(
                () -> Power.ofDbm(value),
                () -> Power.ofWatts(value),
                () -> Power.ofMilliwatts(value),
                () -> Gain.ofDbi(value),
                () -> Gain.ofDbd(value),
                () -> Gain.ofNumeric(value),
                () -> Frequency.ofMegahertz(value),
                () -> Distance.ofCentimetres(value));
        makers.forEach(maker -> assertRefused(maker, "", Double.isFinite(value) ? "must be" : "finite"));
    }

    @Test
    void statesItsRange() {
        assertThat(List.of(Power.ofDbm(-150), Power.ofDbm(120))).map(Power::dBm).containsExactly(-150.0, 120.0);
        assertRefused(() -> Power.ofDbm(121), "", "must be from -150 to 120 dBm, not 121");
        assertRefused(() -> Distance.ofCentimetres(-1), "", "must be 0 for touching, or above 0, not -1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2402-2480", " 2402 – 2480 ", "2402~2480", "2402—2480", "2402 to 2480", "24020e-1-2480"})
    void readsARange(String text) {
        assertThat(Band.parse(text)).isEqualTo(Band.ofMegahertz(2402, 2480)).hasToString("2402–2480 MHz");
    }

    @Test
    void refusesBadBands() {
        assertRefused(() -> Band.parse("2480-2402"), "toMHz", "reversed");
        assertRefused(() -> Band.ofMegahertz(0, 5), "fromMHz", "above 0");
        assertRefused(() -> Band.ofMegahertz(5, Double.NaN), "toMHz", "finite");
        Stream.of("-5", "5-", "1-2-3", "")
                .forEach(text -> assertRefused(() -> Band.parse(text), "", "such as 2402-2480"));
    }

    @ParameterizedTest
    @CsvSource({"10-20,false", "20-30,true", "30-40,false", "25-40,true", "20,true", "30,true", "31,false", "19,false"})
    void touchingIsOverlapOnlyForASingleFrequency(String other, boolean overlaps) {
        assertThat(Band.parse("20-30").overlaps(Band.parse(other))).isEqualTo(overlaps);
    }

    @ParameterizedTest
    @CsvSource({"25-30 20-25,true", "10-27 11-12 26-40,true", "20-24 25-30,false", "21-30,false", "20-29,false"})
    void isCoveredOnlyWithoutAGap(String others, boolean covered) {
        assertThat(Band.parse("20-30")
                        .coveredBy(Stream.of(others.split(" ", -1))
                                .map(Band::parse)
                                .toList()))
                .isEqualTo(covered);
    }
}
