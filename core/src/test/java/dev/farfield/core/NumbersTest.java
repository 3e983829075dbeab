package dev.farfield.core;

import static dev.farfield.core.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0,0",
        "0.0000001,<0.0001",
        "0.000002,0.000200",
        "0.000485,0.0485",
        "0.04543,4.54",
        "0.8777,87.8",
        "0.9996,100.0",
        "1,100.0",
        "1.0000001,100.1",
        "1.0124,101.2",
        "9.999,999.9",
        "10,1000"
    })
    void percentNeverShowsAnExcessAsTheLimit(double ratio, String shown) {
        assertThat(Numbers.percent(ratio)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "1.00001,1,1.001",
        "0.0445001,0.0445,0.04451",
        "0.04449,0.0445,0.04449",
        "0.99999,1,1",
        "0.549334,0.549333,0.5494",
        "30600.1,30600,30601",
        "1.23456,1,1.235",
        "0.0445379,1,0.04454"
    })
    void aValueOverItsLimitLooksOverIt(double value, double limit, String shown) {
        assertThat(Numbers.against(value, limit)).isEqualTo(shown);
    }

    @Test
    void roundsTowardsSafety() {
        assertThat(Numbers.up(20.001, 1)).isEqualTo("20.1");
        assertThat(Numbers.up(20.000000000000004, 0)).isEqualTo("20");
        assertThat(Numbers.down(15.519, 2)).isEqualTo("15.51");
        assertThat(Numbers.down(-0.001, 2)).isEqualTo("-0.01");
    }

    @Test
    void writesPlainNumbers() {
        assertThat(Stream.of(20.0, 2483.5, 0.0, 1e-12, 1e-13, 1e15, Double.NaN).map(Numbers::exact))
                .containsExactly("20", "2483.5", "0", "0.000000000001", "1.0E-13", "1.0E15", "NaN");
        assertThat(Stream.of(0.0, 12.9578, 31622.7).map(Numbers::significant)).containsExactly("0", "12.96", "31623");
        assertThat(Numbers.fixed(-0.001, 2)).isEqualTo("0.00");
    }

    @Test
    void readsTypedNumbers() {
        assertThat(Stream.of(" 20.5 ", "20,5", "−3", "+.5", "1e3", "0,125").map(Numbers::parse))
                .containsExactly(20.5, 20.5, -3.0, 0.5, 1000.0, 0.125);
        assertRefused(() -> Numbers.parse("2,412"), "", "ambiguous");
        assertRefused(() -> Numbers.parse(" "), "", "must not be empty");
        assertRefused(() -> Numbers.parse("1e999"), "", "finite");
        for (String text : List.of("NaN", "Infinity", "20d", "0x10", "1.2.3", "1".repeat(41))) {
            assertRefused(() -> Numbers.parse(text), "", "is not a number");
        }
    }

    @Test
    void knowsItsVersion() {
        assertThat(Release.version()).matches("\\d+\\.\\d+\\.\\d+.*");
    }
}
