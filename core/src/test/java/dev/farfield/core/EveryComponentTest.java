package dev.farfield.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.OutsideResult;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EveryComponentTest {
    @Test
    void everyComponentOfEveryInputRecordIsVaried() {
        assertThat(Variations.all().keySet())
                .as("give a new component a value in Variations.full()")
                .containsExactlyElementsOf(Variations.components());
    }

    @Test
    void aComparisonShowsEveryComponentButTheLabel() {
        Variations.all()
                .forEach((component, varied) -> assertThat(
                                Change.between(Variations.full(), varied).isEmpty())
                        .as(component)
                        .isEqualTo(component.equals("Identity.revision")));
    }

    @Test
    void everyComponentOfAModeHasAFieldWhoseTextReadsBack() {
        assertThat(ModeField.ALL).hasSameSizeAs(Mode.class.getRecordComponents());
        Variations.all().values().stream().flatMap(Device::modes).distinct().forEach(mode -> {
            Mode.Builder typed = Mode.builder();
            ModeField.ALL.forEach(field -> typed.type(field, field.text(mode)));

            assertThat(typed.build()).isEqualTo(mode);
            assertThat(mode.toBuilder().build()).isEqualTo(mode);
        });
    }

    @Test
    void withersKeepEveryOtherComponent() {
        Device full = Variations.full();
        Antenna antenna = full.antennas().getFirst();
        Exposure exposure = full.exposure();
        OutsideResult result =
                full.modes().findFirst().orElseThrow().evaluations().getFirst();

        assertThat(antenna.withName(antenna.name())
                        .withSize(antenna.size())
                        .withGains(antenna.gains())
                        .withCableLossDb(antenna.cableLossDb()))
                .isEqualTo(antenna);
        assertThat(antenna.asPart().inPlaceOf(antenna).withAlternativeTo(antenna.alternativeTo()))
                .isEqualTo(antenna);
        assertThat(exposure.withDistance(exposure.distance())
                        .withEnvironment(exposure.environment())
                        .withExtremity(exposure.extremity())
                        .withReflectionFactor(exposure.reflectionFactor())
                        .withAntennaSpacing(exposure.antennaSpacing()))
                .isEqualTo(exposure);
        assertThat(full.identity().withModel("Full").withRevision("A")).isEqualTo(full.identity());
        assertThat(result.withCovers(result.covers()).withLimit(result.limit())).isEqualTo(result);
        assertThat(full.withModes((radio, mode) -> mode.withAntennasRenamed(Map.of())))
                .isEqualTo(full);
    }
}
