package dev.farfield.core.comparison;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the changes that usually matter to an existing certification. */
final class Prompts {
    /** Smaller rises would print as 0.00 dB. */
    private static final double NOTICEABLE_DB = 0.005;

    private final Pairing pairing;
    private final List<Prompt> prompts = new ArrayList<>();

    private Prompts(Pairing pairing) {
        this.pairing = pairing;
    }

    static List<Prompt> of(Pairing pairing, Result before, Result after) {
        Prompts all = new Prompts(pairing);
        // Bands, powers and gains are the same in every assessment.
        all.modes(
                before.assessments().getFirst().modes(),
                after.assessments().getFirst().modes());
        all.antennaTypes();
        Distance was = pairing.before.exposure().distance();
        Distance now = pairing.after.exposure().distance();
        if (now.centimetres() < was.centimetres()) {
            all.add("shorter-distance", "The distance is shorter: " + was + " → " + now + ".");
        }
        List<List<String>> known = pairing.groupsBefore();
        for (List<String> group : pairing.groupsAfter()) {
            if (known.stream().noneMatch(each -> new HashSet<>(each).containsAll(group))) {
                all.add("new-combination", String.join(" + ", group) + " is a new simultaneous combination.");
            }
        }
        return all.prompts;
    }

    private void modes(List<ModeResult> before, List<ModeResult> after) {
        Map<List<String>, ModeResult> earlier = byName(before);
        Map<List<String>, ModeResult> later = byName(after);
        List<Band> bands = before.stream().map(Prompts::band).distinct().toList();
        for (Pairing.Pair<Pairing.Placed> pair : pairing.modes) {
            Pairing.Placed placed = pair.after();
            if (placed == null) {
                continue;
            }
            ModeResult now = Objects.requireNonNull(later.get(placed.key()));
            if (!band(now).coveredBy(bands)) {
                add("new-band", placed.label() + " uses " + band(now) + ", which the earlier revision did not cover.");
            }
            // A new mode is held against the earlier modes in its band.
            List<ModeResult> peers = pair.before() == null
                    ? before.stream()
                            .filter(each -> band(each).overlaps(band(now)))
                            .toList()
                    : List.of(Objects.requireNonNull(earlier.get(pair.before().key())));
            boolean conducted = now.conducted() && peers.stream().allMatch(ModeResult::conducted);
            higher(
                    "higher-power",
                    placed.label() + " has a higher " + (conducted ? "conducted power" : "EIRP") + " with tolerance",
                    " dBm",
                    peers,
                    now,
                    mode -> conducted ? mode.conductedDbm() : mode.eirpDbm());
            higher(
                    "higher-gain",
                    placed.label() + " has a higher antenna gain",
                    " dBi",
                    peers,
                    now,
                    ModeResult::gainDbi);
        }
    }

    private void higher(
            String code,
            String what,
            String unit,
            List<ModeResult> peers,
            ModeResult mode,
            Function<ModeResult, @Nullable Double> figure) {
        Double now = figure.apply(mode);
        Double was = null;
        for (ModeResult peer : peers) {
            Double each = figure.apply(peer);
            if (each != null && (was == null || each > was)) {
                was = each;
            }
        }
        if (now != null && was != null && now > was + NOTICEABLE_DB) {
            add(code, what + ": " + Numbers.fixed(was, 2) + " → " + Numbers.fixed(now, 2) + unit + ".");
        }
    }

    private void antennaTypes() {
        for (Antenna antenna : pairing.after.antennas()) {
            if (!antenna.type().isEmpty()
                    && pairing.before.antennas().stream()
                            .noneMatch(each -> each.type().equalsIgnoreCase(antenna.type()))) {
                add(
                        "antenna-type",
                        "Antenna " + antenna.name() + " is of a type that the earlier revision did not have: "
                                + antenna.type() + ".");
            }
        }
    }

    private void add(String code, String message) {
        prompts.add(new Prompt(code, message));
    }

    private static Map<List<String>, ModeResult> byName(List<ModeResult> modes) {
        return modes.stream().collect(Collectors.toMap(mode -> List.of(mode.radio(), mode.mode()), mode -> mode));
    }

    private static Band band(ModeResult mode) {
        return Band.ofMegahertz(mode.fromMHz(), mode.toMHz());
    }
}
