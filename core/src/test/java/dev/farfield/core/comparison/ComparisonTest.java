package dev.farfield.core.comparison;

import static dev.farfield.core.Samples.EVALUATOR;
import static dev.farfield.core.Samples.antenna;
import static dev.farfield.core.Samples.at;
import static dev.farfield.core.Samples.conducted;
import static dev.farfield.core.Samples.device;
import static dev.farfield.core.Samples.eirp;
import static dev.farfield.core.Samples.extremity;
import static dev.farfield.core.Samples.measured;
import static dev.farfield.core.Samples.milliwatts;
import static dev.farfield.core.Samples.withGain;
import static dev.farfield.core.Samples.withModes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.Numbers;
import dev.farfield.core.RandomDevices;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final Mode mode = conducted("900", 20);
    private final Device device = device("fcc", 20, mode);

    private static Comparison compare(Device before, Device after) {
        return Comparison.of(before, EVALUATOR.evaluate(before), after, EVALUATOR.evaluate(after));
    }

    private static List<String> causes(Device before, Device after) {
        return compare(before, after).markets().getFirst().causes().stream()
                .map(cause -> cause.kind().id() + " " + Numbers.fixed(cause.dB(), 2))
                .toList();
    }

    private static List<String> prompts(Device before, Device after) {
        return compare(before, after).prompts().stream()
                .map(prompt -> prompt.code() + ": " + prompt.message())
                .toList();
    }

    @Test
    void namesEachCauseInDecibels() {
        Device after = at(withGain(withModes(device, conducted("450", 21).withDuty(50, "")), 4), 40);
        assertThat(causes(
                        withGain(device, 1), after.withExposure(after.exposure().withReflectionFactor(4))))
                .containsExactly(
                        "power 1.00", "gain 3.00", "duty -3.01", "distance -6.02", "reflection 6.02", "limit 3.01");
        assertThat(causes(device, device)).isEmpty();
        assertThat(causes(device, withModes(device, eirp("900", 23)))).containsExactly("power 3.00");
    }

    @Test
    void weightsACauseByItsRadiosShare() {
        // One of two equal radios triples: the total doubles.
        assertThat(causes(device("fcc", 20, mode, mode), device("fcc", 20, mode, milliwatts("900", 300))))
                .containsExactly("power 3.01");
    }

    @Test
    void followsTheModeThatWasChanged() {
        Device low = withModes(device, mode, conducted("900", 18).withName("N"));
        Device high = withModes(device, mode, conducted("900", 24).withName("N"));
        assertThat(causes(low, high)).containsExactly("power 6.00", "worst-case -2.00");
        assertThat(causes(high, low)).containsExactly("power -6.00", "worst-case 2.00");
        assertThat(causes(device, device("fcc", 20, mode, mode))).containsExactly("worst-case 3.01");
    }

    @Test
    void explainsPortableDevices() {
        Device near = device("fcc-v06", 1, conducted("2400", 10));
        assertThat(causes(near, at(withGain(withModes(near, conducted("2400", 11)), 3), 2)))
                .containsExactly("power 1.00", "distance -3.01");
        assertThat(causes(near, extremity(near))).containsExactly("limit -3.98");
        assertThat(causes(near, at(withModes(near, conducted("600", 10)), 2))).containsExactly("limit -6.02");
        Device eu = device("eu", 1, conducted("2400", 10));
        assertThat(causes(
                        withGain(eu, -5),
                        withGain(withModes(eu, conducted("2400", 11).withDuty(50, "")), 2)))
                .containsExactly("power 1.00", "gain 2.00", "duty -3.01");
        assertThat(causes(eu, withModes(eu, measured(conducted("2400", 10), "eu", 1.6))))
                .containsExactly("basis 3.01");
        assertThat(causes(eu, at(eu, 20))).singleElement().asString().startsWith("basis");
    }

    @Property(seed = "4", tries = 150)
    void causesAddUpToTheWholeChange(@ForAll long seed) {
        for (MarketChange market :
                compare(RandomDevices.of(seed), RandomDevices.of(seed + 1)).markets()) {
            assertThat(market.causes().stream().mapToDouble(Cause::dB).sum())
                    .isCloseTo(Objects.requireNonNullElse(market.changeDb(), 0.0), within(1e-7));
        }
    }

    @Test
    void aMarketOnOneSideOnlyHasNoChange() {
        assertThat(compare(device, device.withRuleSets(List.of("eu"))).markets())
                .extracting(
                        market -> market.edition().id(),
                        market -> market.before() == null,
                        market -> market.after() == null,
                        MarketChange::changeDb)
                .containsExactly(tuple("eu", true, false, null), tuple("fcc", false, true, null));
    }

    @Test
    void promptsForWhatMattersToACertification() {
        Device after = device("fcc", 15, conducted("900", 21), conducted("2400", 0))
                .withAntennas(List.of(new Antenna(
                        "A", "", "", "Panel", null, 0, antenna("A", 2).gains())));
        assertThat(prompts(device, after))
                .containsExactly(
                        "higher-power: R1 / M has a higher conducted power with tolerance: 20.00 → 21.00 dBm.",
                        "higher-gain: R1 / M has a higher antenna gain: 0.00 → 2.00 dBi.",
                        "new-band: R2 / M uses 2400 MHz, which the earlier revision did not cover.",
                        "antenna-type: Antenna A is of a type that the earlier revision did not have: Panel.",
                        "shorter-distance: The distance is shorter: 20 cm → 15 cm.",
                        "new-combination: R1 + R2 is a new simultaneous combination.");
        assertThat(prompts(after, device)).isEmpty();
        assertThat(prompts(after, after)).isEmpty();
    }

    @Test
    void holdsANewModeAgainstTheOthersInItsBand() {
        Mode low = conducted("900", 5).withName("Low");
        Device before = withModes(device, low, mode);
        assertThat(prompts(
                        before,
                        withModes(device, low, mode, conducted("900", 19).withName("New"))))
                .isEmpty();
        assertThat(prompts(before, withModes(device, low, mode, eirp("900", 22).withName("New"))))
                .containsExactly("higher-power: R1 / New has a higher EIRP with tolerance: 20.00 → 22.00 dBm.");
    }

    @Test
    void aCombinationIsNewUnlessAnEarlierOneHeldIt() {
        Device three = device("fcc", 20, mode, mode, mode);
        Device pair = three.withSimultaneous(List.of(List.of("R1", "R2")));
        assertThat(prompts(pair, three))
                .containsExactly("new-combination: R1 + R2 + R3 is a new simultaneous combination.");
        assertThat(prompts(three, pair)).isEmpty();
    }

    @Test
    void separatesPowerFromGainWhenBothMove() {
        assertThat(causes(withGain(device, 1), withGain(withModes(device, conducted("900", 22)), 6)))
                .containsExactly("power 2.00", "gain 5.00");
        Device reflected = device.withExposure(device.exposure().withReflectionFactor(4));
        assertThat(causes(reflected, device)).containsExactly("reflection -6.02");
    }
}
