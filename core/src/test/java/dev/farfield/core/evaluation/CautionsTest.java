package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.at;
import static dev.farfield.core.Samples.cautions;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.extremity;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.measured;
import static dev.farfield.core.Samples.milliwatts;
import static dev.farfield.core.Samples.withModes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.quantity.Distance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CautionsTest {
    // Model-computed boundaries: λ/2π, 2D²/λ at the top of the band, and 2λG/π² at its bottom.
    @ParameterizedTest
    @CsvSource({"100-200,0,,47.8", "5725-5850,34,,2665.5", "5725-5850,34,30,351.3", "300,10.1,,207.3", "200,10,,23.9"})
    void warnsInsideTheNearField(String band, double dBi, Double size, double boundary) {
        Device device = device("fcc", boundary, conducted(band, -20))
                .withAntennas(List.of(antenna("A", dBi).withSize(size == null ? null : Distance.ofCentimetres(size))));
        assertThat(cautions(device)).isEmpty();
        Assessment inside = assess(at(device, boundary - 0.1));
        assertThat(inside.verdict()).isEqualTo(Verdict.PASS);
        assertThat(inside.cautions()).singleElement().satisfies(caution -> {
            assertThat(caution.code()).isEqualTo("near-field");
            assertThat(caution.message()).contains("R1 / M", boundary + " cm");
        });
    }

    @Test
    void asksForTheBasisOfADutyFactor() {
        Mode mode = conducted("2400", 0).withDuty(25, "");
        assertThat(cautions(device("fcc", 20, mode.withDuty(25, "Two slots of eight"))))
                .isEmpty();
        assertThat(assess(device("fcc", 20, mode, mode, mode, mode, mode)).cautions())
                .singleElement()
                .extracting(Caution::message)
                .asString()
                .startsWith(
                        "A duty factor under 100 % is used with no basis given for R1 / M, R2 / M, R3 / M and 2 more.");
        assertThat(assess(device("fcc", 20, mode, mode, mode, mode))
                        .cautions()
                        .getFirst()
                        .message())
                .contains("R3 / M and R4 / M.");
    }

    @Test
    void saysWhatItAssumedOfThePower() {
        Mode mode = conducted("2400", 0);
        assertThat(cautions(device("fcc", 20, mode.withPower(mode.power(), List.of("A", "A")))))
                .containsExactly("total-power");
        assertThat(cautions(device("fcc", 5, eirp("2400", 0)))).containsExactly("radiated-power");
        assertThat(cautions(device("fcc", 20, eirp("2400", 0)))).isEmpty();
        assertThat(cautions(device("fcc", 5, measured(eirp("2400", 0), "fcc", 1))))
                .containsExactly("outside-result");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcc", "fcc-v06", "ised-6"})
    void saysWhenItRaisesTheDistance(String ruleSet) {
        Device device = device(ruleSet, 0.5, milliwatts("2400", 2));
        assertThat(cautions(device)).doesNotContain("distance-floor");
        assertThat(cautions(at(device, 0.1))).contains("distance-floor");
        assertThat(first(at(device, 0.1)).exemption().note()).contains("taken as 5 mm");
        assertThat(assess(at(device, 0.1)).totalRatio())
                .isEqualTo(assess(device).totalRatio());
    }

    @ParameterizedTest
    @CsvSource({
        "ised-6,2400,20,false,false",
        "ised-6,2400,5,false,true",
        "ised-5,2400,5,false,true",
        "ised-5,7000,5,false,false",
        "ised-6,7000,5,false,true",
        "ised-6,5,20,false,true",
        "eu,2400,5,false,false",
        "eu,2400,5,true,false",
        "eu,2400,20,true,false",
        "fcc-v06,50,5,false,true",
        "fcc-v06,50,6,false,false",
        "fcc-v06,2400,5,true,false",
        "fcc,2400,5,false,false"
    })
    void warnsOnlyWhereTheVerdictRestsOnAnUnconfirmedFigure(
            String ruleSet, String band, double centimetres, boolean limb, boolean warned) {
        Device device = device(ruleSet, centimetres, conducted(band, 0));
        assertThat(cautions(limb ? extremity(device) : device).contains("unconfirmed-table"))
                .isEqualTo(warned);
        assertThat(cautions(withModes(device, measured(conducted(band, 0), ruleSet, 1))))
                .doesNotContain("unconfirmed-table");
    }
}
