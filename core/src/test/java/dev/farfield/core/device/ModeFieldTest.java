package dev.farfield.core.device;

import static dev.farfield.core.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Samples;
import dev.farfield.core.quantity.Gain;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModeFieldTest {
    @Test
    void aFieldDescribesItself() {
        Mode mode = Samples.at(Samples.eirp("900", 10), 5);

        assertThat(ModeField.DUTY)
                .hasToString("Duty")
                .returns("dutyPercent", ModeField::name)
                .returns("Duty (%)", ModeField::heading);
        assertThat(ModeField.NAME.heading()).isEqualTo("Name");
        assertThat(ModeField.DISTANCE.stored(mode)).isEqualTo(5.0);
        assertThat(ModeField.PLAIN).filteredOn(field -> !field.isUsual(mode)).containsExactly(ModeField.DISTANCE);
    }

    @Test
    void valuesAreReadAsTheyAreWritten() {
        assertThat(Stream.of("Yes", "y", "no", "FALSE").map(ModeField.CORRELATED::parse))
                .containsExactly(true, true, false, false);
        assertThat(ModeField.CORRELATED.text(Samples.eirp("900", 10))).isEqualTo("yes");
        assertRefused(() -> ModeField.CORRELATED.parse("maybe"), "", "yes or no");
        assertThat(ModeField.NOT_IN.parse("EU,  ca")).containsExactly("eu", "ca");
        assertThat(ModeOutput.parse("measured", "H = 0.35 A/m; 6 V/m"))
                .returns("6 V/m, 0.35 A/m", ModeOutput::figures)
                .returns("measured", ModeOutput::kind)
                .returns(false, ModeOutput::conducted);
        assertThat(OutsideResult.parse("eu: 1 of 83 V/m for stimulation")
                        .effect()
                        .id())
                .isEqualTo("stimulation");
        assertThat(Gain.parse("3 dBd").dBi()).isEqualTo(5.15);
        assertRefused(() -> Gain.parse("3 W"), "", "dBi or dBd");
    }
}
