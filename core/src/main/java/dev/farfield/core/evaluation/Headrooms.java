package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.internal.Decibels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** How far each mode's power and gain can go. */
final class Headrooms {
    /** Wider than any two valid inputs are apart. */
    private static final double SEARCH_DB = 1000;

    private static final int HALVINGS = 44;

    private final Map<String, List<Group.Room>> rooms = new HashMap<>();

    Headrooms(List<Group> groups) {
        for (Group group : groups) {
            if (group.radios.size() > 1) {
                for (int place = 0; place < group.radios.size(); place++) {
                    rooms.computeIfAbsent(
                                    group.radios.get(place).getFirst().emission.radio(), radio -> new ArrayList<>())
                            .add(group.roomFor(place));
                }
            }
        }
    }

    static @Nullable Headroom alone(JudgedMode mode) {
        return within(mode, List.of());
    }

    @Nullable
    Headroom together(JudgedMode mode) {
        return within(mode, rooms.getOrDefault(mode.emission.radio(), List.of()));
    }

    private static @Nullable Headroom within(JudgedMode mode, List<Group.Room> rooms) {
        if (mode.outside != null || mode.alone == JudgedMode.UNKNOWN) {
            return null;
        }
        return mode.byExemption() ? underExemption(mode, rooms) : underLimit(mode, rooms);
    }

    private static @Nullable Headroom underLimit(JudgedMode mode, List<Group.Room> rooms) {
        double left = 1;
        for (Group.Room room : rooms) {
            left = Math.min(left, 1 - room.others());
        }
        if (left <= 0) {
            return null;
        }
        Emission emission = mode.emission;
        double margin = Decibels.of(left / mode.alone);
        return new Headroom(
                margin,
                emission.statedDbm() + margin,
                emission.conducted() ? emission.gainDbi() + margin : null,
                false);
    }

    // The best route changes with power and gain, and one of them rounds: search with the verdict's own test.
    private static @Nullable Headroom underExemption(JudgedMode mode, List<Group.Room> rooms) {
        Emission emission = mode.emission;
        Routes routes = mode.routes();
        double p = emission.conductedMw();
        double eirp = emission.eirpMw();
        Double margin = largest(scale -> exempt(routes, rooms, p * scale, eirp * scale));
        if (margin == null) {
            return null;
        }
        DoublePredicate atGain = scale -> emission.conducted() && exempt(routes, rooms, p, eirp * scale);
        boolean anyGain = atGain.test(Decibels.toRatio(SEARCH_DB));
        Double gainMargin = anyGain ? null : largest(atGain);
        return new Headroom(
                margin,
                emission.statedDbm() + margin,
                gainMargin == null ? null : emission.gainDbi() + gainMargin,
                anyGain);
    }

    private static boolean exempt(Routes routes, List<Group.Room> rooms, double conductedMw, double eirpMw) {
        return Numbers.withinLimit(routes.alone(conductedMw, eirpMw))
                && rooms.stream()
                        .allMatch(room -> room.fits(routes.inSum(conductedMw, eirpMw), routes.lowPower(conductedMw)));
    }

    /** The largest factor that passes, in dB; null where none does. */
    private static @Nullable Double largest(DoublePredicate passes) {
        double low = -SEARCH_DB;
        double high = SEARCH_DB;
        if (!passes.test(Decibels.toRatio(low))) {
            return null;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (passes.test(Decibels.toRatio(middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
