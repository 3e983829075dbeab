package dev.farfield.core.module;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.quantity.Band;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which of a module's modes stand behind those of one host radio. Nothing is stored for this, so it holds through files,
 * copies and renaming. Where a mode could be one of several, it is all of them, and follows the strongest.
 */
final class Origins {
    /** A mode of the module, and the name of its radio. */
    record Origin(String radio, Mode mode) {}

    private final Radio host;
    private final Radio home;
    private final Map<String, List<Origin>> byMode = new HashMap<>();

    Origins(RadioModule module, Radio host) {
        this.host = host;
        home = module.radios().size() == 1
                ? module.radios().getFirst()
                : Collections.max(module.radios(), Comparator.comparingLong(radio -> likeness(radio, host)));
        List<Origin> all = module.radios().stream()
                .flatMap(radio -> radio.modes().stream().map(mode -> new Origin(radio.name(), mode)))
                .toList();
        host.modes().forEach(mode -> byMode.put(mode.name(), find(all, mode)));
    }

    /** One for each of the module's radios in the device. One without modes is known by its name only. */
    static List<Origins> in(Device device, RadioModule module) {
        return module.radiosIn(device).stream()
                .map(radio -> new Origins(module, radio))
                .filter(each -> !each.host.modes().isEmpty() || each.host.name().equals(each.home.name()))
                .toList();
    }

    /** How many of the module the host has: as many as of its most frequent radio. */
    static int copies(List<Origins> radios) {
        return radios.stream()
                .mapToInt(one -> (int) radios.stream()
                        .filter(other -> other.home.name().equals(one.home.name()))
                        .count())
                .max()
                .orElse(0);
    }

    Radio host() {
        return host;
    }

    /** The module's radio that this one is most like. */
    Radio home() {
        return home;
    }

    /** Empty for a mode in a band that the module does not have. */
    List<Origin> of(Mode mode) {
        return byMode.getOrDefault(mode.name(), List.of());
    }

    Stream<Origin> used() {
        return byMode.values().stream().flatMap(List::stream);
    }

    static boolean sameFigures(Mode one, Mode other) {
        return one.band().equals(other.band())
                && Levels.samePower(one, other)
                && one.dutyPercent() == other.dutyPercent();
    }

    static boolean overlap(Band one, Band other) {
        return one.overlaps(other) || other.overlaps(one);
    }

    private List<Origin> find(List<Origin> all, Mode mode) {
        List<Origin> inBand = all.stream()
                .filter(each -> overlap(each.mode().band(), mode.band()))
                .toList();
        Predicate<Origin> atHome = each -> each.radio().equals(home.name());
        List<Origin> named = inBand.stream()
                .filter(each -> each.mode().name().equals(mode.name()))
                .toList();
        if (!named.isEmpty()) {
            return prefer(named, atHome);
        }
        List<Origin> found =
                prefer(prefer(inBand, atHome), each -> each.mode().band().equals(mode.band()));
        List<Origin> alike =
                found.stream().filter(each -> sameFigures(each.mode(), mode)).toList();
        // With other figures, it is sooner one that is not there under its own name.
        return alike.isEmpty()
                ? prefer(
                        found,
                        each -> host.modes().stream()
                                .noneMatch(
                                        other -> other.name().equals(each.mode().name())))
                : alike;
    }

    private static List<Origin> prefer(List<Origin> candidates, Predicate<Origin> test) {
        List<Origin> passing = candidates.stream().filter(test).toList();
        return passing.isEmpty() ? candidates : passing;
    }

    /** A mode's name says most, then the radio's name, then a mode's figures, then its band. */
    private static long likeness(Radio radio, Radio host) {
        long score = radio.name().equals(host.name()) ? 1L << 30 : 0;
        for (Mode mode : host.modes()) {
            score += radio.modes().stream()
                    .filter(own -> overlap(own.band(), mode.band()))
                    .mapToLong(own -> own.name().equals(mode.name())
                            ? 1L << 40
                            : sameFigures(own, mode) ? 1L << 20 : own.band().equals(mode.band()) ? 1L << 10 : 1)
                    .max()
                    .orElse(0);
        }
        return score;
    }
}
