package dev.farfield.core.module;

import static dev.farfield.core.module.TestModules.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.MeasuredFields;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleChangeTest {
    private static final Evaluator EVALUATOR = new Evaluator(RuleBook.standard());

    @ParameterizedTest
    @CsvSource({
        // The module had 20 dBm. The host's power, the module's new one, and the host's new one:
        "20, 26, 26",
        "20, 14, 14",
        "17, 26, 23",
        "17, 19, 17",
        "17, 14, 14",
        "23, 26, 26",
        "23, 22, 23",
        "23, 14, 23"
    })
    void aHostsOwnPowerNeverHidesARise(double own, double changed, double expected) {
        Device host = edited(host(), "11b", at(own));

        assertThat(after(host, edited("11b", at(changed)))).isEqualTo(edited(host, "11b", at(expected)));
    }

    @ParameterizedTest
    @CsvSource({"50, 100, 100", "10, 100, 20", "10, 5, 5", "80, 60, 80"})
    void norDoesItsOwnDuty(double own, double changed, double expected) {
        ModuleChange change = new ModuleChange(
                edited("11b", mode -> mode.withDuty(50, "")), edited("11b", mode -> mode.withDuty(changed, "")));

        assertThat(first(change.applyTo(edited(host(), "11b", mode -> mode.withDuty(own, "")))
                                .device())
                        .dutyPercent())
                .isEqualTo(expected);
    }

    @Test
    void aRenamedRadioAndModeFollowAndKeepTheirNames() {
        Device host = edited(host(), "11b", mode -> mode.withName("Legacy"));
        host = host.withRadios(
                List.of(new Radio("WLAN", "2ABCDWM1", host.radios().getFirst().modes())));

        assertThat(after(host, edited("11b", at(26)))).isEqualTo(edited(host, "Legacy", at(26)));
    }

    @Test
    void oneRowForAWholeBandFollowsWhicheverModeRises() {
        Device host = host(LOW);
        host = host.withRadios(
                withModes(edited(host, "11b", mode -> mode.withName("2.4 GHz")).radios(), modes -> modes.remove(1)));

        assertThat(ratio(after(host, edited("11g", at(26)))))
                .isCloseTo(ratio(edited(host(LOW), "11g", at(26))), within(1e-12));
    }

    @Test
    void aModeThatTheModuleRenamesKeepsWhatTheHostGaveIt() {
        UnaryOperator<Mode> own = mode -> mode.with(ModeField.NOT_IN, List.of("eu"));
        UnaryOperator<Mode> change = mode -> at(21).apply(mode).withName("DSSS");

        assertThat(after(edited(host(), "11b", own), edited("11b", change)))
                .isEqualTo(edited(edited(host(), "11b", own), "11b", change));
    }

    @Test
    void aNewModeComesInUnlessTheHostLeftItsBandOut() {
        RadioModule more = MODULE.withRadios(withModes(MODULE.radios(), modes -> modes.add(mode("11ac", HIGH, 25))));
        Device near = edited(host(), "11g", mode -> mode.with(ModeField.DISTANCE, Distance.ofCentimetres(5)));

        assertThat(new ModuleChange(MODULE, more).applyTo(host(LOW)).differences())
                .isEmpty();
        assertThat(after(near, more).radios().getFirst().modes().getLast())
                .extracting(Mode::name, Mode::antennas, Mode::distance)
                .containsExactly("11ac", List.of("Whip"), Distance.ofCentimetres(5));
    }

    @Test
    void aModeThatIsRemovedByMistakeComesBackEvenToARadioThatHadNoOther() {
        RadioModule fewer = MODULE.withRadios(withModes(MODULE.radios(), modes -> modes.remove(2)));
        Device emptied = after(host(HIGH, BLUETOOTH), fewer);

        assertThat(Departures.figures(emptied, fewer)).containsExactly("Wi-Fi has none of the module's modes");
        assertThat(new ModuleChange(fewer, MODULE).applyTo(emptied).device().modes())
                .map(Mode::name)
                .containsExactly("11a", "LE");
    }

    @Test
    void aCopyOfAModeForAnotherAntennaFollowsItsOriginal() {
        Device host = host(LOW);
        host = host.withRadios(
                withModes(host.radios(), modes -> modes.set(1, modes.getFirst().withName("11b, rear"))));

        assertThat(after(host, edited("11b", at(26))).modes())
                .map(Mode::output)
                .containsExactly(conducted(26), conducted(26));
    }

    @Test
    void whereNoAntennaOfTheHostHasAGainNothingPasses() {
        Band six = Band.ofMegahertz(5955, 6415);
        RadioModule added = MODULE.withRadios(withModes(MODULE.radios(), modes -> modes.add(mode("11ax", six, 15))));
        RadioModule widened = edited("11a", mode -> mode.withBand(Band.ofMegahertz(5180, 5825)));

        assertThat(EVALUATOR.evaluate(host()).verdict()).isEqualTo(Verdict.PASS);
        assertThat(List.of(added, widened))
                .allMatch(module -> EVALUATOR.evaluate(after(host(), module)).verdict() == Verdict.NEEDS_TESTING);
    }

    @Test
    void aNewRadioJoinsEveryGroupOnceForEachCopyOfTheModule() {
        Radio thread = Radio.of("Thread", List.of(mode("O-QPSK", Band.ofMegahertz(2405, 2480), 19)));
        RadioModule more = MODULE.withRadios(
                Stream.concat(MODULE.radios().stream(), Stream.of(thread)).toList());

        assertThat(after(host().withSimultaneous(List.of(List.of("Wi-Fi"))), more)
                        .groups())
                .containsExactly(List.of("Wi-Fi", "Thread"), List.of("Bluetooth", "Thread"));
        assertThat(after(fitted(host()), more).radios()).map(Radio::name).endsWith("Thread", "Thread (2)");
    }

    @Test
    void aRemovedModeGoesUnlessTheHostHasMadeItItsOwn() {
        RadioModule fewer = MODULE.withRadios(withModes(MODULE.radios(), modes -> modes.remove(0)));
        Device raised = edited(host(), "11b", at(24));

        assertThat(after(host(), fewer).modes()).map(Mode::name).containsExactly("11g", "11a", "LE");
        assertThat(after(raised, fewer)).isEqualTo(raised);
        assertThat(Departures.figures(raised, fewer)).isNotEmpty();
    }

    @Test
    void aSecondChainGetsAnAntennaAndItsArrayGain() {
        Device followed = after(host(LOW), edited("11b", mode -> RadioModule.withChains(mode, 2)));

        assertThat(first(followed).antennas()).containsExactly("Whip", "Whip");
        assertThat(ratio(followed)).isCloseTo(2 * ratio(host(LOW)), withinPercentage(0.01));
    }

    @Test
    void aMeasuredFieldGivesWayToAStrongerModule() {
        Device measured = edited(host(), "11b", mode -> mode.with(ModeField.OUTPUT, new MeasuredFields(5.0, null)));

        assertThat(after(measured, edited("11b", at(19)))).isEqualTo(measured);
        assertThat(first(after(measured, edited("11b", at(26)))).output()).isEqualTo(conducted(26));
    }

    @Test
    void conditionsTouchOnlyTheHostsThatTheyPutOutside() {
        RadioModule strict = MODULE.withGrant(new GrantConditions(List.of(BandGain.of(5150, 5250, 1)), null, false));

        assertThat(new ModuleChange(MODULE, strict).applyTo(host(LOW)).differences())
                .isEmpty();
        assertThat(new ModuleChange(MODULE, strict).applyTo(host()).differences())
                .containsExactly("antenna Whip has 2 dBi at 5150–5250 MHz, and the grant allows 1 dBi");
    }

    /** Whatever is renamed on either side, a host is never weaker than one that is built anew on the changed module. */
    @Test
    void followingGivesNoLessThanBuildingAnew() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            Device host = host().withModes(
                            (radio, mode) -> random.nextInt(3) == 0 ? mode.withName(mode.name() + " own") : mode);
            if (random.nextBoolean()) {
                host = host.withRadios(host.radios().stream()
                        .map(radio -> new Radio("Own " + radio.name(), radio.moduleFccId(), radio.modes()))
                        .toList());
            }
            RadioModule module = MODULE;
            for (int step = 0; step < 3; step++) {
                RadioModule changed = changed(module, random, step);
                host = new ModuleChange(module, changed).applyTo(host).device();
                module = changed;
                Device anew = Fitting.into(
                        host.withRadios(List.of()),
                        module,
                        module.bands().stream().collect(Collectors.toMap(each -> each, each -> "Whip")));
                assertThat(ratio(host)).as("seed %s, step %s", seed, step).isGreaterThan(ratio(anew) * (1 - 1e-9));
            }
        }
    }

    private static RadioModule changed(RadioModule module, Random random, int step) {
        List<Radio> radios = new ArrayList<>();
        for (Radio radio : module.radios()) {
            List<Mode> modes = new ArrayList<>();
            for (Mode mode : radio.modes()) {
                switch (random.nextInt(8)) {
                    case 0, 1 -> modes.add(at(14 + random.nextInt(10)).apply(mode));
                    case 2 -> modes.add(mode.withName(mode.name() + step).withToleranceDb(random.nextInt(3)));
                    case 3 ->
                        modes.add(RadioModule.withChains(mode, 1 + random.nextInt(3))
                                .withCorrelated(random.nextBoolean()));
                    case 4 ->
                        modes.addAll(
                                List.of(mode, mode("New " + step + mode.name(), mode.band(), 14 + random.nextInt(10))));
                    case 5 -> modes.addAll(modes.isEmpty() ? List.of(mode) : List.of());
                    default -> modes.add(mode);
                }
            }
            radios.add(Radio.of(random.nextInt(4) == 0 ? radio.name() + step : radio.name(), modes));
        }
        return module.withRadios(radios);
    }

    private static Device after(Device host, RadioModule changed) {
        return new ModuleChange(MODULE, changed).applyTo(host).device();
    }

    private static Mode first(Device device) {
        return device.modes().findFirst().orElseThrow();
    }

    private static double ratio(Device device) {
        return EVALUATOR.summarize(device).getFirst().totalRatio();
    }
}
