package dev.farfield.documents.devicefile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Variations;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Radio;
import java.util.List;
import org.junit.jupiter.api.Test;

class EveryComponentInAFileTest {
    @Test
    void everyComponentSurvivesTheDeviceFile() {
        Variations.all()
                .forEach((component, varied) -> assertThat(DeviceFile.read(DeviceFile.write(varied)))
                        .as(component)
                        .isEqualTo(varied));
    }

    @Test
    void anUnfinishedDraftReadsBack() {
        Device empty = Device.of(Identity.of("New"));

        for (Device draft : List.of(empty, empty.plusRadio(Radio.of("Wi-Fi", List.of())))) {
            assertThat(DeviceFile.read(DeviceFile.write(draft))).isEqualTo(draft);
        }
    }
}
