package dev.farfield.core.module;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Borrowed;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.device.Radio;
import dev.farfield.core.module.Origins.Origin;
import dev.farfield.core.quantity.Band;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A change to a module, and what it makes of the hosts that were built on it as it was. */
public final class ModuleChange {
    private final RadioModule before;
    private final RadioModule after;
    private final Successors successors;

    /**
     * A host after the change.
     *
     * @param differences a phrase for each thing that the change means for it; none if it means nothing
     */
    public record Followed(Device device, List<String> differences) {}

    public ModuleChange(RadioModule before, RadioModule after) {
        this.before = before;
        this.after = after;
        successors = new Successors(before, after);
    }

    public RadioModule after() {
        return after;
    }

    public Followed applyTo(Device host) {
        List<String> differences = new ArrayList<>();
        Device device = before.radios().equals(after.radios()) ? host : withTodaysModes(host, differences);
        List<String> outside = Departures.conditions(device, after);
        if (!outside.equals(Departures.conditions(host, before))) {
            differences.add(
                    outside.isEmpty() ? "the device now meets the grant's conditions" : String.join("; ", outside));
        }
        if (differences.isEmpty() && !Departures.figures(device, after).equals(Departures.figures(host, before))) {
            differences.add("the device keeps figures of its own where the module's have changed");
        }
        return new Followed(device, List.copyOf(differences));
    }

    private Device withTodaysModes(Device host, List<String> differences) {
        List<Origins> own = Origins.in(host, before);
        Map<String, Radio> followed = new HashMap<>();
        own.forEach(radio -> followed.put(radio.host().name(), follow(host, radio, differences)));
        // A radio that loses all its modes stays, with its FCC ID and its place in the groups.
        Device device = host.withRadios(host.radios().stream()
                .map(radio -> followed.getOrDefault(radio.name(), radio))
                .toList());
        List<Mode> neighbours =
                own.stream().flatMap(radio -> radio.host().modes().stream()).toList();
        int copies = before.radiosIn(host).isEmpty() ? 0 : Math.max(1, Origins.copies(own));
        for (Radio radio : after.radios()) {
            for (int copy = 0; successors.isNew(radio) && copy < copies; copy++) {
                List<Mode> modes = radio.modes().stream()
                        .map(mode -> FollowedMode.added(host, mode, neighbours))
                        .toList();
                device = Fitting.plus(device, radio.name(), after, modes);
                differences.add("radio " + radio.name() + " added");
            }
        }
        return device;
    }

    private Radio follow(Device host, Origins origins, List<String> differences) {
        Radio radio = origins.host();
        Set<String> names = radio.modes().stream().map(Mode::name).collect(Collectors.toCollection(HashSet::new));
        List<Mode> modes = new ArrayList<>();
        for (Mode mode : radio.modes()) {
            Optional<Mode> next = follow(host, mode, origins.of(mode), names);
            next.ifPresent(modes::add);
            differences.addAll(next.map(now -> differences(mode, now)).orElse(List.of(mode.name() + " removed")));
        }
        for (Mode mode : gained(origins)) {
            String name = Borrowed.freeName(mode.name(), names);
            names.add(name);
            modes.add(FollowedMode.added(host, mode, radio.modes()).withName(name));
            differences.add(name + " added, with " + Levels.inWords(mode));
        }
        return radio.withModes(modes);
    }

    /** Empty for a mode that the module no longer has, unless the host has made it its own. */
    private Optional<Mode> follow(Device host, Mode mode, List<Origin> origins, Set<String> names) {
        List<Mode> candidates = new ArrayList<>();
        for (Origin origin : origins) {
            successors.of(origin).ifPresent(now -> {
                Mode next = FollowedMode.of(host, mode, origin.mode(), now);
                boolean renamed = mode.name().equals(origin.mode().name()) && names.add(now.name());
                candidates.add(renamed ? next.withName(now.name()) : next);
            });
        }
        if (candidates.isEmpty()) {
            boolean theModules = origins.stream()
                    .anyMatch(origin ->
                            Departures.differences(mode, origin.mode()).isEmpty());
            return theModules && mode.evaluations().isEmpty() ? Optional.empty() : Optional.of(mode);
        }
        return candidates.stream()
                .filter(each -> !each.measured())
                .max(Comparator.comparing(Mode::gainUnknown)
                        .thenComparing(Levels.BY_STRENGTH)
                        .thenComparing(each -> !each.equals(mode)))
                .or(() -> Optional.of(mode));
    }

    /** The modes that are new, stronger or in another band, but for those in a band that the host chose not to use. */
    private List<Mode> gained(Origins origins) {
        Radio home = origins.home();
        List<Origin> used = origins.used().toList();
        Set<Band> declined = home.modes().stream().map(Mode::band).collect(Collectors.toCollection(HashSet::new));
        used.forEach(each -> declined.remove(each.mode().band()));
        List<Mode> gained =
                new ArrayList<>(successors.of(home).map(Radio::modes).orElse(List.of()));
        for (Mode was : home.modes()) {
            Origin origin = new Origin(home.name(), was);
            successors
                    .of(origin)
                    .filter(now -> used.contains(origin)
                            || declined.contains(was.band())
                            || (now.band().equals(was.band())
                                    && Levels.strength(now) <= Levels.strength(was) + Levels.SLACK))
                    .ifPresent(gained::remove);
        }
        gained.removeIf(mode -> declined.contains(mode.band()));
        return gained;
    }

    private static List<String> differences(Mode was, Mode now) {
        return was.equals(now)
                ? List.of()
                : ModeField.ALL.stream()
                        .filter(field -> !Objects.equals(field.get(was), field.get(now)))
                        .map(field -> "%s, %s: %s → %s"
                                .formatted(
                                        was.name(),
                                        field.label().toLowerCase(Locale.ROOT),
                                        orNone(field, was),
                                        orNone(field, now)))
                        .toList();
    }

    private static String orNone(ModeField<?> field, Mode mode) {
        String words = Change.words(field, mode);
        return words.isEmpty() ? "none" : words;
    }
}
