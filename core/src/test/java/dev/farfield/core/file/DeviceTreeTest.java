package dev.farfield.core.file;

import static dev.farfield.core.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farfield.core.Variations;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.quantity.Band;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceTreeTest {
    private static final Map<String, Object> POWER = Map.of("kind", "eirp", "dBm", 10);

    @Test
    void everyComponentSurvivesTheTree() {
        Variations.all()
                .forEach((name, device) -> assertThat(DeviceTree.readStored(DeviceTree.write(device)))
                        .as(name)
                        .isEqualTo(device));
    }

    @Test
    void usualValuesAreLeftOutAndFilledIn() {
        Device device = DeviceTree.read(file(Map.of("name", "M", "fromMHz", 900, "power", POWER)));

        assertThat(device.ruleSets()).containsExactly("fcc");
        assertThat(device.exposure()).isEqualTo(Exposure.at(Exposure.MOBILE_DISTANCE));
        assertThat(device.simultaneous()).isNull();
        assertThat(DeviceTree.write(device).toString())
                .doesNotContain("duty", "correlated", "extremity", "toleranceDb");
    }

    @ParameterizedTest
    @CsvSource({"fromMHz, 704, 704, 716", "toMHz, 710, 699, 710", "dutyPercent, 50, 699, 716"})
    void aBandsNameGivesTheEndsThatAreLeftOut(String field, double value, double from, double to) {
        assertThat(DeviceTree.read(file(Map.of("name", "M", "band", "B12", field, value, "power", POWER)))
                        .modes())
                .map(Mode::band)
                .containsExactly(Band.ofMegahertz(from, to));
    }

    @ParameterizedTest
    @CsvSource({
        "duty, dutyPercent",
        "DUTYBASIS, dutyBasis",
        "antena, antennas",
        "frommhz, fromMHz",
        "tooMHz, toMHz",
        "distance, distanceCm",
        "xband, band",
        "pwr, power",
        "notin, notIn",
        "evals, evaluations"
    })
    void aMisspeltFieldNamesTheNearest(String typed, String nearest) {
        assertRefused(
                () -> DeviceTree.read(file(Map.of(typed, 1))),
                "radios[0].modes[0]." + typed,
                "one is \"" + nearest + "\"");
    }

    @Test
    void aWrongShapeNamesItsPlaceAndWhatWasFound() {
        assertRefused(() -> DeviceTree.read(Map.of("format", 2)), "format", "not 2: the file comes from a newer");
        assertThatThrownBy(() -> DeviceTree.read(Map.of("format", 0))).hasMessage("format: must be 1, not 0");
        assertRefused(() -> DeviceTree.read(Map.of("model", "X", "distanceCm", 20)), "radios", "at least one radio");
        assertRefused(() -> DeviceTree.read(Map.of("model", Map.of())), "model", "not an object");
        assertRefused(
                () -> DeviceTree.read(Map.of("model", "X", "distanceCm", "far")), "distanceCm", "not the text \"far\"");
        assertRefused(() -> DeviceTree.read(Map.of("model", "X", "distanceCm", "y".repeat(41))), "distanceCm", "y…\"");
        assertRefused(
                () -> DeviceTree.read(
                        file(Map.of("name", "M", "fromMHz", 900, "power", Map.of("kind", "eirp", "dBm", 1, "atM", 3)))),
                "radios[0].modes[0].power.atM",
                "does not belong to the kind");
    }

    private static Map<String, Object> file(Map<String, Object> mode) {
        return Map.of("model", "X", "distanceCm", 20, "radios", List.of(Map.of("name", "R", "modes", List.of(mode))));
    }
}
