package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.EVALUATOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.RandomDevices;
import dev.farfield.core.Samples;
import dev.farfield.core.comparison.Cause;
import dev.farfield.core.comparison.Comparison;
import dev.farfield.core.comparison.MarketChange;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.ModeField;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

/** The evaluator's properties, on devices that use every kind of input. */
@PropertyDefaults(tries = 120)
class MixedDevicePropertiesTest {
    private static final String SEED = "20261220";

    @Property(seed = SEED)
    void morePowerNeverImprovesAVerdict(@ForAll long seed) {
        Device device = RandomDevices.mixed(seed);
        Device louder = RandomDevices.withEachMode(
                device,
                mode -> mode.output() instanceof MeasuredFields fields
                        ? mode.with(ModeField.OUTPUT, new MeasuredFields(fields.eVm() * 1.3, fields.hAm() * 1.3))
                        : mode.withToleranceDb(2));

        // A result that is set aside may leave an exemption that passes by itself, so modes with one are held apart.
        if (device.modes().allMatch(mode -> mode.evaluations().isEmpty())) {
            assertNoBetter(device, louder);
        }
        EVALUATOR.evaluate(louder).assessments().stream()
                .flatMap(each -> each.modes().stream())
                .filter(mode -> mode.basis() == ModeBasis.OUTSIDE)
                .forEach(mode -> assertThat(mode.verdict()).isEqualTo(Verdict.FAIL));
    }

    @Property(seed = SEED)
    void anAlternativeNeverImprovesAVerdict(@ForAll long seed) {
        Device device = RandomDevices.withEachMode(RandomDevices.mixed(seed), mode -> mode.withEvaluations(List.of()));

        assertNoBetter(device.withAntennas(device.antennas().subList(0, 1)), device);
    }

    @Property(seed = SEED)
    void theGoverningOptionIsTheModesResultAndNoOtherIsWorse(@ForAll long seed) {
        EVALUATOR.evaluate(RandomDevices.mixed(seed)).assessments().stream()
                .flatMap(each -> each.modes().stream())
                .forEach(mode -> mode.options().forEach(option -> {
                    assertThat(option.eirpDbm()).isLessThanOrEqualTo(mode.eirpDbm());
                    assertThat(option.governs()).isEqualTo(option.eirpDbm() == mode.eirpDbm());
                }));
    }

    @Property(seed = SEED)
    void aModeThatIsLeftOutCountsAsIfItWereNotThere(@ForAll long seed) {
        Device device =
                RandomDevices.mixed(seed).withSimultaneous(null).withRuleSets(List.of("ised-5", "ised-6", "eu"));
        Device without = device.withRadios(device.radios().stream()
                .map(radio -> radio.withModes(radio.modes().stream()
                        .filter(mode -> mode.notIn().isEmpty())
                        .toList()))
                .filter(radio -> !radio.modes().isEmpty())
                .toList());

        assertThat(EVALUATOR.summarize(device)).isEqualTo(EVALUATOR.summarize(without));
    }

    @Property(seed = SEED)
    void aDistanceOnEveryModeIsThatOfTheDevice(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        double own = device.exposure().distance().centimetres();

        assertThat(EVALUATOR.explain(Samples.at(RandomDevices.withEachMode(device, mode -> Samples.at(mode, own)), 77)))
                .isEqualTo(EVALUATOR.explain(device));
    }

    @Property(seed = SEED)
    void orderNeverMatters(@ForAll long seed) {
        Device device = RandomDevices.mixed(seed);
        Device reversed = device.withRadios(device.radios().reversed().stream()
                        .map(radio -> radio.withModes(radio.modes().reversed()))
                        .toList())
                .withAntennas(device.antennas().reversed());

        assertThat(EVALUATOR.summarize(reversed))
                .usingRecursiveComparison()
                .ignoringFields("cause")
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * a, Double.class)
                .isEqualTo(EVALUATOR.summarize(device));
    }

    @Property(seed = SEED)
    void everyResultIsExplainedAndEveryChangeAddsUp(@ForAll long seed) {
        Device device = RandomDevices.mixed(seed);
        Device further =
                RandomDevices.withEachMode(Samples.at(device, 31), mode -> mode.withDuty(mode.dutyPercent() / 2, ""));
        Result result = EVALUATOR.explain(device);

        assertThat(EVALUATOR.summarize(device))
                .isEqualTo(
                        result.assessments().stream().map(Assessment::summary).toList());
        for (Assessment market : result.assessments()) {
            assertThat(market.reasons().isEmpty()).isEqualTo(market.verdict() == Verdict.PASS);
            assertThat(market.modes().stream().flatMap(mode -> mode.steps().stream()))
                    .noneMatch(step -> step.toString().matches(".*(NaN|Infinity).*"));
        }
        for (MarketChange change : Comparison.of(device, result, further, EVALUATOR.evaluate(further))
                .markets()) {
            if (change.changeDb() != null) {
                assertThat(change.causes().stream().mapToDouble(Cause::dB).sum())
                        .isCloseTo(change.changeDb(), within(1e-6));
            }
        }
    }

    private static void assertNoBetter(Device device, Device worse) {
        List<Summary> before = EVALUATOR.summarize(device);
        List<Summary> after = EVALUATOR.summarize(worse);
        for (int i = 0; i < before.size(); i++) {
            assertThat(after.get(i).verdict())
                    .isGreaterThanOrEqualTo(before.get(i).verdict());
        }
    }
}
