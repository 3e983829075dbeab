package dev.farfield.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.quantity.Power;
import dev.farfield.core.rules.RuleBook;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small devices for tests. */
public final class Samples {
    public static final Evaluator EVALUATOR = new Evaluator(RuleBook.standard());

    private Samples() {}

    public static Mode eirp(String band, double dBm) {
        return Mode.of("M", Band.parse(band), new ModePower.Eirp(Power.ofDbm(dBm)), List.of());
    }

    /** A mode on the antenna named A. */
    public static Mode conducted(String band, double dBm) {
        return Mode.of("M", Band.parse(band), new ModePower.Conducted(Power.ofDbm(dBm)), List.of("A"));
    }

    public static Mode milliwatts(String band, double milliwatts) {
        return conducted(band, Power.ofMilliwatts(milliwatts).dBm());
    }

    public static Mode measured(Mode mode, String ruleSet, double value) {
        return mode.withEvaluations(List.of(new OutsideResult(ruleSet, value, 1.6, "W/kg", "SAR report 7")));
    }

    public static Mode fields(String band, Double eVm, Double hAm) {
        return Mode.builder()
                .type(ModeField.NAME, "M")
                .type(ModeField.BAND, band)
                .set(ModeField.OUTPUT, new MeasuredFields(eVm, hAm))
                .build();
    }

    public static Mode at(Mode mode, double centimetres) {
        return mode.with(ModeField.DISTANCE, Distance.ofCentimetres(centimetres));
    }

    public static Antenna antenna(String name, double dBi) {
        return Antenna.of(name, List.of(BandGain.of(0.001, 1e6, dBi)));
    }

    /** One radio per mode, R1, R2 and so on, all together, with a 0 dBi antenna A where any of them names one. */
    public static Device device(String ruleSet, double centimetres, Mode... modes) {
        List<Radio> radios = IntStream.range(0, modes.length)
                .mapToObj(i -> Radio.of("R" + (i + 1), List.of(modes[i])))
                .toList();
        return new Device(
                Identity.of("Sample"),
                Exposure.at(Distance.ofCentimetres(centimetres)),
                List.of(ruleSet),
                Stream.of(modes).allMatch(mode -> mode.antennas().isEmpty()) ? List.of() : List.of(antenna("A", 0)),
                radios,
                null);
    }

    public static Device withGain(Device device, double dBi) {
        return device.withAntennas(List.of(antenna("A", dBi)));
    }

    public static Device withModes(Device device, Mode... modes) {
        return (device.antennas().isEmpty() ? withGain(device, 0) : device)
                .withRadios(List.of(Radio.of("R1", List.of(modes))));
    }

    public static Device occupational(Device device) {
        return device.withExposure(device.exposure().withEnvironment(Environment.OCCUPATIONAL));
    }

    public static Device extremity(Device device) {
        return device.withExposure(device.exposure().withExtremity(true));
    }

    public static Device at(Device device, double centimetres) {
        return device.withExposure(device.exposure().withDistance(Distance.ofCentimetres(centimetres)));
    }

    public static Assessment assess(Device device) {
        return EVALUATOR.evaluate(device).assessments().getFirst();
    }

    public static ModeResult first(Device device) {
        return assess(device).modes().getFirst();
    }

    public static List<String> cautions(Device device) {
        return assess(device).cautions().stream().map(Caution::code).toList();
    }

    /** Agreement to a hundredth of a percent. */
    public static void assertClose(Double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * 1e-4 + 1e-9));
    }

    public static void assertRefused(Runnable action, String field, String reason) {
        assertThatThrownBy(action::run).isInstanceOfSatisfying(InvalidInputException.class, refusal -> {
            assertThat(refusal.field()).isEqualTo(field);
            assertThat(refusal.reason()).contains(reason);
            assertThat(refusal).hasMessage(field.isEmpty() ? refusal.reason() : field + ": " + refusal.reason());
        });
    }
}
