package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.device.Identity;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.Radio;
import dev.farfield.persistence.StaleEditException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries my change, from a base to mine, over to a device that others have changed since. That serves an edit made on
 * an older version, and an undo, whose base is the state after the action and whose aim the state before it. Records
 * are merged by their components, so that a new one cannot be left out.
 */
final class Merge {
    private Merge() {}

    /** Refuses where both changed one value, one changed what the other removed, or the two do not fit together. */
    static Device of(Device base, Device mine, Device theirs) {
        // A radio that one side added would be missing from groups that the other laid out, and so from their sums.
        if ((regrouped(base, mine) && otherRadios(base, theirs))
                || (regrouped(base, theirs) && otherRadios(base, mine))) {
            throw conflict("the radios that transmit together");
        }
        return (Device) Objects.requireNonNull(value("", "", base, mine, theirs));
    }

    private static boolean regrouped(Device base, Device changed) {
        return groupCount(base) != groupCount(changed);
    }

    private static int groupCount(Device device) {
        List<List<String>> groups = device.simultaneous();
        return groups == null ? -1 : groups.size();
    }

    private static boolean otherRadios(Device base, Device changed) {
        return !changed.radios().stream()
                .allMatch(radio -> base.radio(radio.name()).isPresent());
    }

    private static @Nullable Object value(
            String owner, String component, @Nullable Object base, @Nullable Object mine, @Nullable Object theirs) {
        if (Objects.equals(base, mine)) {
            return theirs;
        }
        if (Objects.equals(base, theirs) || Objects.equals(mine, theirs)) {
            return mine;
        }
        if (base instanceof List<?> was && mine instanceof List<?> my && theirs instanceof List<?> their) {
            switch (component) {
                case "radios", "modes", "ruleSets", "notIn" -> {
                    return parts(owner, was, my, their);
                }
                case "antennas" -> {
                    // A mode's antennas are its chains, which are one value.
                    if (owner.isEmpty()) {
                        return parts(owner, was, my, their);
                    }
                }
                case "simultaneous" -> {
                    if (was.size() == my.size() && was.size() == their.size()) {
                        return IntStream.range(0, was.size())
                                .mapToObj(i ->
                                        parts(owner, (List<?>) was.get(i), (List<?>) my.get(i), (List<?>) their.get(i)))
                                .toList();
                    }
                }
                default -> {}
            }
        }
        if (base instanceof Record was && mine != null && theirs != null && hasCells(was)) {
            return components(owner, was, mine, theirs);
        }
        throw conflict((owner.isEmpty() ? "" : owner + ", ") + words(component));
    }

    private static boolean hasCells(Record value) {
        return Set.of(Device.class, Identity.class, Exposure.class, Antenna.class, Radio.class, Mode.class)
                .contains(value.getClass());
    }

    private static Object components(String owner, Record base, Object mine, Object theirs) {
        RecordComponent[] components = base.getClass().getRecordComponents();
        @Nullable Object[] merged = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                var read = components[i].getAccessor();
                merged[i] = value(
                        owner, components[i].getName(), read.invoke(base), read.invoke(mine), read.invoke(theirs));
            }
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return base.getClass().getDeclaredConstructor(types).newInstance(merged);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof InvalidInputException refusal) {
                throw new StaleEditException(
                        "This does not fit with someone else's later change: " + refusal.reason() + ".");
            }
            throw new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Their list, less what I removed, with what I added after the part that it follows in mine. */
    private static List<Object> parts(String owner, List<?> base, List<?> mine, List<?> theirs) {
        Map<Object, Object> myBase = Renames.origins(base, mine);
        Map<Object, Object> theirBase = Renames.origins(base, theirs);
        Map<Object, Object> myVersion = Renames.inverse(myBase);
        Map<Object, Object> theirVersion = Renames.inverse(theirBase);
        Function<Object, String> label = part -> (owner + " " + Renames.name(part)).strip();
        List<Object> merged = new ArrayList<>();
        List<Object> keys = new ArrayList<>();
        for (Object their : theirs) {
            Object was = theirBase.get(their);
            Object my = myVersion.get(was);
            if (was != null && my == null && !was.equals(their)) {
                throw conflict(label.apply(their));
            }
            if (was == null || my != null) {
                merged.add(was == null ? their : Objects.requireNonNull(value(label.apply(their), "", was, my, their)));
                keys.add(was == null ? their : was);
            }
        }
        Set<Object> theirParts = new HashSet<>(theirs);
        int next = 0;
        for (Object my : mine) {
            Object was = myBase.get(my);
            if (was != null && !theirVersion.containsKey(was) && !was.equals(my)) {
                throw new StaleEditException("Someone else has removed or renamed " + label.apply(was) + ".");
            }
            if (was == null && !theirParts.contains(my)) {
                merged.add(next, my);
                keys.add(next, my);
            }
            next = Math.max(next, keys.indexOf(was == null ? my : was) + 1);
        }
        return merged;
    }

    private static String words(String component) {
        return component.equals("evaluations")
                ? "outside results"
                : component
                        .replaceFirst("(Db|Percent)$", "")
                        .replaceAll("[A-Z]", " $0")
                        .toLowerCase(Locale.ROOT);
    }

    private static StaleEditException conflict(String what) {
        return new StaleEditException("Someone else has changed the same thing: " + what + ".");
    }
}
