package dev.farfield.core.rules;

import static dev.farfield.core.Samples.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static Limit limit(String ruleSet, String band) {
        return RuleBook.standard()
                .get(ruleSet)
                .limitIn(Band.parse(band), Environment.GENERAL)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "row-edges.csv")
    void onAndBesideEveryRowEdge(
            String id, String tier, double megahertz, Double e, Double h, Double s, Double governing) {
        RuleSet ruleSet = RuleBook.standard().get(id);
        Environment environment = Environment.parse(tier);
        Band band = Band.ofMegahertz(megahertz, megahertz);
        Optional<Limit> found = ruleSet.limitIn(band, environment);
        assertThat(found.isPresent())
                .isEqualTo(ruleSet.covers(band, environment))
                .isEqualTo(governing != null);
        found.ifPresent(limit -> {
            assertClose(limit.equivalentMwCm2() * 10, governing);
            if (!ruleSet.edgesMHz(environment).contains(megahertz)) {
                assertFigure(limit.eFieldVm(), e);
                assertFigure(limit.hFieldAm(), h);
                assertFigure(limit.densityMwCm2(), s == null ? null : s / 10);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "fcc,699-716,699,DENSITY",
        "fcc,14-29.7,29.7,DENSITY",
        "fcc,2412-2462,2412,DENSITY",
        "fcc,20-400,30,DENSITY",
        "ised-6,300-400,300,DENSITY",
        "eu,2400,2400,H_FIELD",
        "eu,5,5,E_FIELD",
        "eu,900,900,DENSITY"
    })
    void aBandTakesItsStrictestFrequency(String ruleSet, String band, double megahertz, Governing governing) {
        assertThat(limit(ruleSet, band))
                .extracting(Limit::frequencyMHz, Limit::governing)
                .containsExactly(megahertz, governing);
    }

    @ParameterizedTest
    @CsvSource({
        "ised-6,2400,false",
        "ised-6,15,false",
        "ised-6,5,true",
        "ised-5,0.5,true",
        "fcc,5,false",
        "japan,2400,false"
    })
    void onlyTheGoverningFigureCanBeUnconfirmed(String ruleSet, String band, boolean unconfirmed) {
        assertThat(limit(ruleSet, band).unconfirmed()).isEqualTo(unconfirmed);
    }

    private static void assertFigure(Double actual, Double expected) {
        if (expected == null) {
            assertThat(actual).isNull();
        } else {
            assertClose(actual, expected);
        }
    }
}
