package dev.farfield.core.evaluation;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.assertClose;
import static dev.farfield.core.Samples.assess;
import static dev.farfield.core.Samples.at;
import static dev.farfield.core.Samples.first;
import static dev.farfield.core.Samples.withGain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.RandomDevices;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Power;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 120)
class EvaluatorPropertiesTest {
    private static final String SEED = "20261220";

    @Property(seed = SEED)
    void morePowerOrGainNeverLowersARatioOrImprovesAVerdict(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        double more = new SplittableRandom(seed).nextDouble(0, 4);
        Device louder = RandomDevices.withEachMode(device, mode -> mode.withToleranceDb(more));
        Device sharper = withGain(device, gain(device) + more);
        for (Device raised : List.of(louder, sharper)) {
            List<Summary> before = EVALUATOR.summarize(device);
            List<Summary> after = EVALUATOR.summarize(raised);
            for (int i = 0; i < before.size(); i++) {
                assertThat(after.get(i).verdict())
                        .isGreaterThanOrEqualTo(before.get(i).verdict());
                assertThat(total(after.get(i))).isGreaterThanOrEqualTo(total(before.get(i)) * (1 - 1e-12));
            }
        }
    }

    @Property(seed = SEED)
    void orderNeverMatters(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        Device reversed = device.withRadios(device.radios().reversed().stream()
                        .map(radio -> radio.withModes(radio.modes().reversed()))
                        .toList())
                .withSimultaneous(
                        device.groups().reversed().stream().map(List::reversed).toList())
                .withRuleSets(device.ruleSets().reversed());
        List<Summary> one = EVALUATOR.summarize(device);
        List<Summary> other = EVALUATOR.summarize(reversed).reversed();
        for (int i = 0; i < one.size(); i++) {
            assertThat(other.get(i).verdict()).isEqualTo(one.get(i).verdict());
            assertClose(total(other.get(i)), total(one.get(i)));
        }
    }

    @Property(seed = SEED)
    void atTheMinimumDistanceTheTotalIsOne(@ForAll long seed) {
        // Loud enough that the minimum distance lies beyond 20 cm, where the total is the far-field one.
        Device device = RandomDevices.withEachMode(
                withGain(RandomDevices.of(seed), 20),
                mode -> mode.withPower(new ModePower.Conducted(Power.ofDbm(60)), List.of("A")));
        for (Summary summary : EVALUATOR.summarize(device)) {
            Summary there = EVALUATOR
                    .summarize(at(device, summary.minDistanceCm()), List.of(summary.ruleSet()))
                    .getFirst();
            assertClose(there.totalRatio(), 1);
            assertThat(there.verdict()).isNotEqualTo(Verdict.FAIL);
        }
    }

    @Property(seed = SEED)
    void atTheMaximumGainTheRatioIsOne(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        for (Assessment assessment : EVALUATOR.evaluate(device).assessments()) {
            Double most = assessment.modes().getFirst().maxGainDbi();
            if (most != null && most < 90) {
                assertClose(
                        first(withGain(device, most).withRuleSets(List.of(assessment.ruleSet())))
                                .ratio(),
                        1);
            }
        }
    }

    @Property(seed = SEED)
    void theLargestPowerTogetherPassesAndNoMoreDoes(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        Radio radio = device.radios().getFirst();
        for (Assessment assessment : EVALUATOR.evaluate(device).assessments()) {
            if (assessment.verdict() == Verdict.PASS
                    && assessment.modes().getFirst().together().maxPowerDbm() < 119) {
                double most = assessment.modes().getFirst().together().maxPowerDbm();
                Function<Double, Verdict> verdictAt = dBm -> {
                    List<Mode> modes = new ArrayList<>(radio.modes());
                    Mode mode = modes.getFirst();
                    modes.set(
                            0,
                            mode.withPower(
                                    mode.power().conducted()
                                            ? new ModePower.Conducted(Power.ofDbm(dBm))
                                            : new ModePower.Eirp(Power.ofDbm(dBm)),
                                    mode.antennas()));
                    List<Radio> radios = new ArrayList<>(device.radios());
                    radios.set(0, radio.withModes(modes));
                    return EVALUATOR
                            .summarize(device.withRadios(radios), List.of(assessment.ruleSet()))
                            .getFirst()
                            .verdict();
                };
                assertThat(verdictAt.apply(most - 1e-9)).isEqualTo(Verdict.PASS);
                assertThat(verdictAt.apply(most + 1e-6)).isNotEqualTo(Verdict.PASS);
            }
        }
    }

    @Property(seed = SEED)
    void aBandIsAtLeastAsStrictAsAnyFrequencyInIt(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        double part = new SplittableRandom(seed).nextDouble();
        List<Assessment> wide = EVALUATOR.evaluate(device).assessments();
        List<Assessment> narrow = EVALUATOR
                .evaluate(RandomDevices.withEachMode(device, mode -> {
                    double f = mode.band().fromMHz()
                            + part * (mode.band().toMHz() - mode.band().fromMHz());
                    return mode.withBand(Band.ofMegahertz(f, f));
                }))
                .assessments();
        for (int i = 0; i < wide.size(); i++) {
            assertThat(wide.get(i).verdict())
                    .isGreaterThanOrEqualTo(narrow.get(i).verdict());
            for (int m = 0; m < wide.get(i).modes().size(); m++) {
                Double band = wide.get(i).modes().get(m).ratio();
                Double point = narrow.get(i).modes().get(m).ratio();
                if (band != null && point != null) {
                    assertThat(band).isGreaterThanOrEqualTo(point * (1 - 1e-12));
                }
            }
        }
    }

    @Property(seed = SEED)
    void everyLevelOfDetailGivesTheSameResult(@ForAll long seed) {
        Device device = RandomDevices.of(seed);
        List<Assessment> assessments = EVALUATOR.explain(device).assessments();
        assertThat(EVALUATOR.summarize(device))
                .isEqualTo(assessments.stream().map(Assessment::summary).toList());
        assertThat(assessments)
                .allSatisfy(each -> assertThat(each.reasons().isEmpty()).isEqualTo(each.verdict() == Verdict.PASS));
        assertThat(assessments.getFirst().modes())
                .usingRecursiveComparison()
                .ignoringFields("steps")
                .isEqualTo(assess(device).modes());
    }

    private static double gain(Device device) {
        return device.antennas().getFirst().gains().getFirst().gain().dBi();
    }

    private static double total(Summary summary) {
        return Objects.requireNonNullElse(summary.totalRatio(), 0.0);
    }
}
