package dev.farfield.core.evaluation;

import dev.farfield.core.internal.Decibels;
import dev.farfield.core.internal.Threshold;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How far each mode's power and gain can go. */
final class Headrooms {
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
        if (!MinDistance.scales(mode) || mode.alone == JudgedMode.UNKNOWN) {
            return null;
        }
        return mode.byExemption() ? underExemption(mode, rooms) : underLimit(mode, rooms);
    }

    private static @Nullable Headroom underLimit(JudgedMode mode, List<Group.Room> rooms) {
        double left = 1;
        for (Group.Room room : rooms) {
            left = Math.min(left, room.sum());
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

    private static @Nullable Headroom underExemption(JudgedMode mode, List<Group.Room> rooms) {
        Emission emission = mode.emission;
        double p = emission.conductedMw();
        double eirp = emission.eirpMw();
        double power = largest(
                mode.routes(), rooms, (threshold, budget, summed) -> threshold.powerFactor(p, eirp, budget, summed));
        if (power <= 0) {
            return null;
        }
        double gain = emission.conducted()
                ? largest(
                        mode.routes(),
                        rooms,
                        (threshold, budget, summed) -> threshold.gainFactor(p, eirp, budget, summed))
                : 0;
        boolean anyGain = gain == Double.POSITIVE_INFINITY;
        double margin = Decibels.of(power);
        return new Headroom(
                margin,
                emission.statedDbm() + margin,
                gain <= 0 || anyGain ? null : emission.gainDbi() + Decibels.of(gain),
                anyGain);
    }

    /** By how much a power or gain may grow while a route's ratio stays within a budget. */
    private interface Factor {
        double under(Threshold threshold, double budget, boolean summed);
    }

    /** The mode must be exempt by some route on its own, and by some route in each of its groups. */
    private static double largest(Routes routes, List<Group.Room> rooms, Factor factor) {
        double largest = 0;
        for (Threshold threshold : routes.thresholds()) {
            largest = Math.max(largest, factor.under(threshold, 1, false));
        }
        for (Group.Room room : rooms) {
            double inGroup = 0;
            for (Threshold threshold : routes.thresholds()) {
                inGroup = Math.max(
                        inGroup, factor.under(threshold, threshold.standalone() ? room.lowPower() : room.sum(), true));
            }
            largest = Math.min(largest, inGroup);
        }
        return largest;
    }
}
