package dev.farfield.core.comparison;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.ModeResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Matches the antennas, radios and modes of two revisions: by name, or else where only the name differs. */
final class Pairing {
    /** Two versions of one thing; one side is null where it was added or removed. */
    record Pair<T>(@Nullable T before, @Nullable T after) {}

    /** A mode and the name of its radio. */
    record Placed(String radio, Mode mode) {
        List<String> key() {
            return List.of(radio, mode.name());
        }

        String label() {
            return radio + " / " + mode.name();
        }

        Optional<ModeResult> in(Assessment assessment) {
            return assessment.mode(radio, mode.name());
        }
    }

    final Device before;
    final Device after;
    final List<Pair<Antenna>> antennas;
    final List<Pair<Radio>> radios;
    final List<Pair<Placed>> modes = new ArrayList<>();

    Pairing(Device before, Device after) {
        this.before = before;
        this.after = after;
        antennas = match(before.antennas(), after.antennas(), Antenna::name, antenna -> antenna.withName("-"));
        radios = match(before.radios(), after.radios(), Radio::name, Radio::modes);
        for (Pair<Radio> radio : radios) {
            modes.addAll(match(
                    placed(radio.before()),
                    placed(radio.after()),
                    each -> each.mode().name(),
                    each -> each.mode().withName("-")));
        }
    }

    /** The earlier revision's antenna names as the later one calls them. */
    List<String> renamedAntennas(List<String> names) {
        return renamed(names, antennas, Antenna::name);
    }

    /** The earlier revision's groups of two or more radios, as the later one calls them. */
    List<List<String>> groupsBefore() {
        return before.groups().stream()
                .filter(group -> group.size() > 1)
                .map(group -> renamed(group, radios, Radio::name))
                .toList();
    }

    List<List<String>> groupsAfter() {
        return after.groups().stream().filter(group -> group.size() > 1).toList();
    }

    private static <T> List<String> renamed(List<String> names, List<Pair<T>> pairs, Function<T, String> name) {
        Map<String, String> renames = new HashMap<>();
        for (Pair<T> pair : pairs) {
            if (pair.before() != null && pair.after() != null) {
                renames.put(name.apply(pair.before()), name.apply(pair.after()));
            }
        }
        return names.stream().map(each -> renames.getOrDefault(each, each)).toList();
    }

    private static List<Placed> placed(@Nullable Radio radio) {
        return radio == null
                ? List.of()
                : radio.modes().stream()
                        .map(mode -> new Placed(radio.name(), mode))
                        .toList();
    }

    private static <T> List<Pair<T>> match(
            List<T> before, List<T> after, Function<T, String> name, Function<T, Object> content) {
        Map<String, T> unmatched = new LinkedHashMap<>();
        before.forEach(each -> unmatched.put(name.apply(each), each));
        Set<String> kept = after.stream().map(name).collect(Collectors.toSet());
        Map<Object, String> goneByContent = new HashMap<>();
        before.stream()
                .filter(each -> !kept.contains(name.apply(each)))
                .forEach(each -> goneByContent.putIfAbsent(content.apply(each), name.apply(each)));
        List<Pair<T>> pairs = new ArrayList<>();
        for (T each : after) {
            String was =
                    unmatched.containsKey(name.apply(each)) ? name.apply(each) : goneByContent.get(content.apply(each));
            pairs.add(new Pair<>(was == null ? null : unmatched.remove(was), each));
        }
        unmatched.values().forEach(each -> pairs.add(new Pair<>(each, null)));
        return pairs;
    }
}
