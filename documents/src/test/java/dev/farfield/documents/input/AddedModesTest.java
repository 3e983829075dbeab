package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class AddedModesTest {
    private static final String HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Antenna,Gain (dBi)\n";
    private static final Device DEVICE = Tables.read("Distance (cm),0.5\nRule sets,eu\nTransmit together,A\n" + HEADER
                    + "A,m,2412,10,PCB,2\nB,m,2412,10,PCB,2")
            .devices()
            .getFirst();

    @Test
    void keepsWhatTheDeviceHasAndSumsANewRadioWithEveryGroup() {
        Device added = AddedModes.to(
                DEVICE,
                Tables.read(HEADER + "A,m,2412,10,PCB,5\nC,m,2412,10,PCB,5")
                        .devices()
                        .getFirst());

        assertThat(added.exposure()).isEqualTo(DEVICE.exposure());
        assertThat(added.groups()).containsExactly(List.of("A", "C"), List.of("B", "C"));
        assertThat(new Evaluator(RuleBook.standard())
                        .evaluate(added)
                        .assessments()
                        .getFirst()
                        .modes())
                .extracting(mode -> mode.radio() + " " + mode.mode() + " " + Numbers.fixed(mode.eirpDbm(), 0))
                .containsExactly("A m 12", "A m (2) 15", "B m 12", "C m 15");
    }

    @Test
    void aTableThatRevisesAPortableDeviceDoesNotMoveItTo20Cm() {
        Device revised = Tables.file(HEADER + "A,m,2412,10,PCB,5")
                .read(ReadOptions.NONE.withBase(DEVICE))
                .devices()
                .getFirst();

        assertThat(revised.exposure()).isEqualTo(DEVICE.exposure());
        assertThat(revised.ruleSets()).containsExactly("eu");
    }
}
