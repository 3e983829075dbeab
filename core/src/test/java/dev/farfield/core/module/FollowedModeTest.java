package dev.farfield.core.module;

import static dev.farfield.core.Samples.assertRefused;
import static dev.farfield.core.module.TestModules.LOW;
import static dev.farfield.core.module.TestModules.MODULE;
import static dev.farfield.core.module.TestModules.at;
import static dev.farfield.core.module.TestModules.edited;
import static dev.farfield.core.module.TestModules.host;
import static dev.farfield.core.module.TestModules.mode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Samples;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.ModeOutput;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FollowedModeTest {
    private static final Mode WAS = mode("M", LOW, 20);
    private static final Device DEVICE = host().withAntennas(
                    List.of(Samples.antenna("Whip", 2), Samples.antenna("Dish", 9), Samples.antenna("Chip", -1)));

    @ParameterizedTest
    @CsvSource({
        // The module had 2412-2462 MHz. The host's band, the module's new one, and the host's new one:
        "2412-2462, 2422-2452, 2422-2452",
        "2420-2450, 2402-2472, 2420-2450",
        "2420-2450, 2430-2440, 2420-2450",
        "2405-2470, 2402-2472, 2402-2472",
        "2405-2470, 2422-2452, 2405-2470",
        "2420-2450, 5180-5240, 5180-5240",
        "2420-2462, 2402-2415, 2402-2415"
    })
    void anEdgeThatTheHostMovedStays(String own, String now, String expected) {
        assertThat(FollowedMode.of(DEVICE, WAS.withBand(Band.parse(own)), WAS, WAS.withBand(Band.parse(now)))
                        .band())
                .isEqualTo(Band.parse(expected));
    }

    @ParameterizedTest
    @CsvSource({"17 / 17, 19 / 19", "100 dBuV/m @ 3, 102 @ 3", "15 dBm ERP, 17 dBm ERP", "15 dBm EIRP, 17 dBm EIRP"})
    void aHostsOwnKindOfPowerRisesWithTheModules(String own, String expected) {
        Mode was = at(25).apply(WAS);
        Mode host = WAS.with(ModeField.OUTPUT, ModeOutput.parse("conducted", own));

        assertThat(FollowedMode.of(DEVICE, host, was, at(27).apply(WAS)).output())
                .isEqualTo(ModeOutput.parse(host.output().kind(), expected));
    }

    @Test
    void chainsFollowTheModuleOnTheHighestGains() {
        Mode two = RadioModule.withChains(WAS, 2);
        Mode host = WAS.with(ModeField.ANTENNAS, List.of("Chip", "Dish"));

        assertThat(FollowedMode.of(DEVICE, host, two, WAS).antennas()).containsExactly("Dish");
        assertThat(FollowedMode.of(DEVICE, host, two, RadioModule.withChains(WAS, 3))
                        .antennas())
                .containsExactly("Dish", "Chip", "Dish");
        assertThat(FollowedMode.of(DEVICE, host, two, at(21).apply(two)).antennas())
                .containsExactly("Chip", "Dish");
        assertThat(FollowedMode.of(
                                DEVICE,
                                host,
                                WAS,
                                WAS.with(ModeField.OUTPUT, ModeOutput.parse("conducted", "9 / 9 / 9")))
                        .antennas())
                .hasSize(3);
        assertThat(FollowedMode.added(
                                DEVICE,
                                RadioModule.withChains(WAS, 1),
                                Stream.of("Chip", "Dish", "Whip")
                                        .map(name -> WAS.with(ModeField.ANTENNAS, List.of(name)))
                                        .toList())
                        .antennas())
                .containsExactly("Dish");
        assertRefused(
                () -> RadioModule.withChains(WAS.with(ModeField.OUTPUT, ModeOutput.parse("conducted", "9 / 9")), 3),
                "chains",
                "must be 2");
        assertRefused(() -> RadioModule.withChains(Samples.eirp("900", 1), 2), "chains", "must be 1 for a radiated");
    }

    @Test
    void correlationAndDutyBasisFollowUnlessTheHostHasItsOwn() {
        Mode now = WAS.withCorrelated(false).withDuty(100, "The module's");

        assertThat(FollowedMode.of(DEVICE, WAS, WAS, now)).isEqualTo(now);
        assertThat(FollowedMode.of(DEVICE, WAS.withDuty(100, "Ours"), WAS, now).dutyBasis())
                .isEqualTo("Ours");
    }

    @Test
    void aBandsNameFollowsWithTheBand() {
        Mode named = WAS.toBuilder().type(ModeField.BAND, "B12").build();

        assertThat(FollowedMode.of(DEVICE, WAS, WAS, named).bandName()).isEqualTo("B12");
        assertThat(FollowedMode.of(DEVICE, named, WAS.withBand(named.band()), at(21).apply(WAS.withBand(named.band())))
                        .bandName())
                .isEqualTo("B12");
    }

    @Test
    void aChangeIsToldFieldByField() {
        assertThat(new ModuleChange(MODULE, edited("11b", mode -> mode.withDuty(50, "Slots")))
                        .applyTo(host(LOW))
                        .differences())
                .containsExactly("11b, duty: 100 % → 50 %", "11b, duty basis: none → Slots");
    }

    @ParameterizedTest
    @CsvSource({"a, 5180-5240, true", "z, 2412-2462, true", "z, 5180-5240, false"})
    void aRenamedRadioIsKnownByAModesNameOrBand(String name, String band, boolean same) {
        Radio was = Radio.of("Old", List.of(mode("a", LOW, 20)));
        Radio other = Radio.of("Other", List.of(mode("q", Band.parse("900"), 1)));
        RadioModule after =
                MODULE.withRadios(List.of(other, Radio.of("New", List.of(mode(name, Band.parse(band), 21)))));
        RadioModule before = MODULE.withRadios(List.of(was));

        assertThat(new Successors(before, after).of(before.radios().getFirst()).map(Radio::name))
                .isEqualTo(same ? Optional.of("New") : Optional.empty());
    }

    @Test
    void aNameCountsForMoreThanTheModesAndTheModesForMoreThanABand() {
        Radio was = Radio.of("R", List.of(mode("a", LOW, 20)));
        Radio inBand = Radio.of("In band", List.of(mode("z", LOW, 1)));
        Radio sameName = Radio.of("Same mode name", List.of(mode("a", LOW, 1)));
        Radio sameModes = Radio.of("Same modes", was.modes());
        List<Radio> candidates =
                List.of(inBand, sameName, sameModes, Radio.of("R", List.of(mode("q", Band.parse("900"), 1))));

        for (int count = 1; count <= candidates.size(); count++) {
            Successors successors =
                    new Successors(MODULE.withRadios(List.of(was)), MODULE.withRadios(candidates.subList(0, count)));
            assertThat(successors.of(was).map(Radio::name))
                    .contains(candidates.get(count - 1).name());
        }
    }

    @Test
    void chainsThatDifferFromTheModulesAreNamed() {
        Mode two = RadioModule.withChains(WAS, 2);

        assertThat(Departures.differences(two.withCorrelated(false), two))
                .containsExactly("has uncorrelated chains, not correlated ones");
        assertThat(Departures.differences(two, two.withCorrelated(false)))
                .containsExactly("has correlated chains, not uncorrelated ones");
        assertThat(Departures.differences(WAS.withCorrelated(false), WAS)).isEmpty();
    }

    @Test
    void aRenamedModeIsTheOneWithItsFiguresOrElseOneThatIsMissing() {
        Mode same = mode("X", LOW, 18);
        Mode other = mode("X", LOW, 15);

        assertThat(new Origins(MODULE, Radio.of("Wi-Fi", List.of(same))).of(same))
                .map(each -> each.mode().name())
                .containsExactly("11g");
        assertThat(new Origins(MODULE, Radio.of("Wi-Fi", List.of(other))).of(other))
                .map(each -> each.mode().name())
                .containsExactly("11b", "11g");
        assertThat(new Origins(MODULE, Radio.of("Wi-Fi", List.of(mode("11g", LOW, 18), other))).of(other))
                .map(each -> each.mode().name())
                .containsExactly("11b");
    }

    @Test
    void aFirstGuessAtTheGrantIsTheHighestGainInUse() {
        List<Radio> radios = List.of(Radio.of(
                "R",
                Stream.of("Whip", "Dish", "Chip")
                        .map(name -> WAS.withName(name).with(ModeField.ANTENNAS, List.of(name)))
                        .toList()));

        assertThat(GrantConditions.asAssessed(DEVICE, radios))
                .isEqualTo(new GrantConditions(List.of(BandGain.of(2412, 2462, 9)), Exposure.MOBILE_DISTANCE, false));
        assertThat(new ModuleBand("R", LOW, List.of(WAS)))
                .hasToString("R, 2412–2462 MHz")
                .returns(true, ModuleBand::needsAntenna);
        assertThat(new ModuleBand("R", LOW, List.of(Samples.eirp("2412", 1))).needsAntenna())
                .isFalse();
    }
}
