package dev.farfield.core.comparison;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Mode;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.quantity.Distance;
import dev.farfield.core.rules.RuleBook;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        all.modes(inAnyMarket(before), inAnyMarket(after));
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

    /** Bands, powers and gains are the same in every market that a mode is in. */
    private static List<ModeResult> inAnyMarket(Result result) {
        Map<List<String>, ModeResult> modes = new LinkedHashMap<>();
        result.assessments()
                .forEach(market ->
                        market.modes().forEach(mode -> modes.putIfAbsent(List.of(mode.radio(), mode.mode()), mode)));
        return List.copyOf(modes.values());
    }

    /** The changes to one mode that its result does not show. */
    private void placement(Mode was, Pairing.Placed now) {
        Distance from = pairing.before.exposure().of(was).distance();
        Distance to = pairing.after.exposure().of(now.mode()).distance();
        if ((was.distance() != null || now.mode().distance() != null) && to.centimetres() < from.centimetres()) {
            add("shorter-distance", now.label() + " has a shorter distance: " + from + " → " + to + ".");
        }
        was.notIn().stream()
                .filter(market -> !now.mode().notIn().contains(market))
                .forEach(market -> add(
                        "new-band",
                        now.label() + " is no longer left out of "
                                + RuleBook.standard().markets().getOrDefault(market, market) + "."));
    }

    private void modes(List<ModeResult> before, List<ModeResult> after) {
        Map<List<String>, ModeResult> earlier = byName(before);
        Map<List<String>, ModeResult> later = byName(after);
        List<Band> bands = before.stream().map(Prompts::band).distinct().toList();
        for (Pairing.Pair<Pairing.Placed> pair : pairing.modes) {
            Pairing.Placed placed = pair.after();
            ModeResult now = placed == null ? null : later.get(placed.key());
            if (placed == null || now == null) {
                continue;
            }
            ModeResult was =
                    pair.before() == null ? null : earlier.get(pair.before().key());
            if (pair.before() != null) {
                placement(pair.before().mode(), placed);
            }
            if (!band(now).coveredBy(bands)) {
                add("new-band", placed.label() + " uses " + band(now) + ", which the earlier revision did not cover.");
            }
            // A new mode is held against the earlier modes in its band.
            List<ModeResult> peers = was == null
                    ? before.stream()
                            .filter(each -> band(each).overlaps(band(now)))
                            .toList()
                    : List.of(was);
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
            if (now.measured()
                    && peers.stream()
                            .anyMatch(peer -> peer.measured()
                                    && (now.eFieldVm() > peer.eFieldVm() || now.hFieldAm() > peer.hFieldAm()))) {
                add("higher-power", placed.label() + " has a higher measured field.");
            }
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
            if (each != null && !each.isNaN() && (was == null || each > was)) {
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
