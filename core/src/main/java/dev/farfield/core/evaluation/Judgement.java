package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.core.rules.RuleTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a device under one rule set. Its summary, results and working all come from the same figures. */
final class Judgement {
    final Device device;
    final RuleSet ruleSet;
    final List<JudgedMode> modes = new ArrayList<>();
    /** The stated groups, less radios that have no modes. */
    final List<Group> groups = new ArrayList<>();
    /** The groups as they are summed: one whose radios are exempt apart is split up. */
    final List<Group> summed = new ArrayList<>();

    private final Exposure exposure;

    Judgement(Device device, RuleSet ruleSet, List<List<Emission>> emissions, List<List<String>> names) {
        this.device = device;
        this.ruleSet = ruleSet;
        exposure = device.exposure();
        Map<String, List<JudgedMode>> radios = new HashMap<>();
        BandRules rules = null;
        for (List<Emission> radio : emissions) {
            List<JudgedMode> judged = new ArrayList<>(radio.size());
            for (Emission emission : radio) {
                Band band = emission.mode().band();
                if (rules == null || !rules.band.equals(band)) {
                    rules = new BandRules(ruleSet, exposure, band);
                }
                judged.add(new JudgedMode(emission, rules));
            }
            if (!judged.isEmpty()) {
                radios.put(radio.getFirst().radio(), judged);
                modes.addAll(judged);
            }
        }
        for (List<String> group : names) {
            List<List<JudgedMode>> members = group.stream()
                    .filter(radios::containsKey)
                    .map(name -> Objects.requireNonNull(radios.get(name)))
                    .toList();
            if (!members.isEmpty()) {
                groups.add(new Group(members, exposure));
            }
        }
        for (Group group : groups) {
            if (group.separate()) {
                group.radios.forEach(radio -> summed.add(new Group(List.of(radio), exposure)));
            } else {
                summed.add(group);
            }
        }
    }

    Summary summary() {
        Combination worst = worst();
        Verdict verdict = verdict();
        Share untested = modes.stream()
                .filter(mode -> mode.obstacle != null)
                .findFirst()
                .map(mode -> mode.share(mode.alone))
                .orElse(null);
        return new Summary(
                ruleSet.id(),
                verdict,
                basis(),
                worst.total(),
                minDistanceCm(),
                Summary.cause(verdict, worst.shares(), untested));
    }

    Assessment assessment(boolean working) {
        Combination worst = worst();
        Double minDistance = minDistanceCm();
        Headrooms headrooms = new Headrooms(groups);
        List<ModeResult> results = new ArrayList<>(modes.size());
        for (JudgedMode mode : modes) {
            results.add(ModeResults.of(mode, headrooms, working));
        }
        List<RuleTable> tables = new ArrayList<>(List.of(ruleSet.limitTable(exposure.environment())));
        tables.addAll(ruleSet.exemptionTables());
        return new Assessment(
                ruleSet.id(),
                ruleSet.edition(),
                verdict(),
                basis(),
                worst.total(),
                minDistance,
                worst.shares(),
                summed.stream().map(group -> group.deciding().combination()).toList(),
                Reasons.of(this, results),
                Cautions.of(this),
                results,
                tables,
                working ? SumWorking.of(this, minDistance) : List.of());
    }

    private Basis basis() {
        return exposure.portable() ? Basis.EXEMPTION : Basis.MPE;
    }

    private Verdict verdict() {
        boolean unfinished = modes.isEmpty()
                || device.radios().stream().anyMatch(radio -> radio.modes().isEmpty());
        Verdict verdict = unfinished ? Verdict.NEEDS_TESTING : Verdict.PASS;
        for (JudgedMode mode : modes) {
            verdict = verdict.worse(mode.verdict());
        }
        for (Group group : summed) {
            if (!group.passes()) {
                boolean over = !exposure.portable()
                        && !Numbers.withinLimit(group.deciding().known());
                verdict = verdict.worse(over ? Verdict.FAIL : Verdict.NEEDS_TESTING);
            }
        }
        return verdict;
    }

    private Combination worst() {
        return largest(summed.stream().map(Group::deciding));
    }

    private @Nullable Double minDistanceCm() {
        Double total = largest(groups.stream()
                        .map(group ->
                                exposure.portable() ? Sum.of(group.radios, mode -> mode.farField) : group.deciding()))
                .total();
        return total == null ? null : exposure.distance().centimetres() * Math.sqrt(total);
    }

    /** Of equal sums, the first. */
    private static Combination largest(Stream<Sum> sums) {
        return sums.reduce((a, b) -> b.known() > a.known() ? b : a)
                .map(Sum::combination)
                .orElse(new Combination(List.of(), null));
    }
}
