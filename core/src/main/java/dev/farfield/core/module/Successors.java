package dev.farfield.core.module;

import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.Origins.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** What each radio and mode of a module has become after a change, which may have renamed it. */
final class Successors {
    private final Map<String, Radio> radios = new HashMap<>();
    private final Map<Origin, Mode> modes = new HashMap<>();

    Successors(RadioModule before, RadioModule after) {
        List<BiPredicate<Radio, Radio>> sameRadio = List.of(
                (was, now) -> was.name().equals(now.name()),
                (was, now) -> was.modes().equals(now.modes()),
                (was, now) -> anyPair(was, now, (one, other) -> one.name().equals(other.name())),
                (was, now) -> anyPair(was, now, (one, other) -> one.band().equals(other.band())));
        List<BiPredicate<Mode, Mode>> sameMode = List.of(
                (was, now) -> was.name().equals(now.name()),
                Origins::sameFigures,
                (was, now) -> was.band().equals(now.band()));
        pair(before.radios(), after.radios(), sameRadio).forEach((was, now) -> {
            radios.put(was.name(), now);
            pair(was.modes(), now.modes(), sameMode)
                    .forEach((old, mode) -> modes.put(new Origin(was.name(), old), mode));
        });
    }

    Optional<Radio> of(Radio radio) {
        return Optional.ofNullable(radios.get(radio.name()));
    }

    Optional<Mode> of(Origin origin) {
        return Optional.ofNullable(modes.get(origin));
    }

    boolean isNew(Radio radio) {
        return !radios.containsValue(radio);
    }

    private static boolean anyPair(Radio one, Radio other, BiPredicate<Mode, Mode> test) {
        return one.modes().stream().anyMatch(mode -> other.modes().stream().anyMatch(each -> test.test(mode, each)));
    }

    /** By the first test, then those that are left by the next. */
    private static <T> Map<T, T> pair(List<T> before, List<T> after, List<BiPredicate<T, T>> tests) {
        Map<T, T> pairs = new HashMap<>();
        List<T> free = new ArrayList<>(after);
        for (BiPredicate<T, T> test : tests) {
            for (T was : before) {
                if (!pairs.containsKey(was)) {
                    free.stream().filter(now -> test.test(was, now)).findFirst().ifPresent(now -> pairs.put(was, now));
                    free.remove(pairs.get(was));
                }
            }
        }
        return pairs;
    }
}
