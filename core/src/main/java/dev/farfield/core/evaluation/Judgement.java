package dev.farfield.core.evaluation;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Environment;
import dev.farfield.core.device.Mode;
import dev.farfield.core.rules.FieldRules;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.core.rules.RuleTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One pass over a device under one rule set. Its summary, results and working all come from the same figures. */
final class Judgement {
    final Device device;
    final RuleSet ruleSet;
    final AntennaChoice antennas;

    /** Those that transmit in this market. */
    final List<JudgedMode> modes = new ArrayList<>();

    /** The stated groups, less radios that have no modes here. */
    final List<Group> groups = new ArrayList<>();

    /** The groups as they are summed: one whose radios are exempt apart is split up. */
    final List<Group> summed = new ArrayList<>();

    private final List<Share> leftOut = new ArrayList<>();

    Judgement(
            Device device,
            RuleSet ruleSet,
            AntennaChoice antennas,
            List<List<Emission>> emissions,
            List<List<String>> names) {
        this.device = device;
        this.ruleSet = ruleSet;
        this.antennas = antennas;
        Map<String, List<JudgedMode>> radios = new HashMap<>();
        BandRules rules = null;
        for (List<Emission> radio : emissions) {
            List<JudgedMode> judged = new ArrayList<>(radio.size());
            for (Emission emission : radio) {
                Mode mode = emission.mode();
                if (mode.notIn().contains(ruleSet.marketId())) {
                    leftOut.add(new Share(emission.radio(), mode.name(), null));
                    continue;
                }
                if (rules == null || !rules.band.equals(mode.band()) || !rules.exposure.equals(emission.exposure())) {
                    rules = new BandRules(ruleSet, emission.exposure(), mode.band());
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
                groups.add(new Group(members, device.exposure()));
            }
        }
        for (Group group : groups) {
            if (group.separate()) {
                group.radios.forEach(radio -> summed.add(new Group(List.of(radio), device.exposure())));
            } else {
                summed.add(group);
            }
        }
    }

    Summary summary() {
        return summary(worst());
    }

    Assessment assessment(boolean working) {
        Combination worst = worst();
        Summary summary = summary(worst);
        Headrooms headrooms = new Headrooms(groups);
        List<ModeResult> results = new ArrayList<>(modes.size());
        for (JudgedMode mode : modes) {
            results.add(ModeResults.of(mode, this, headrooms, working));
        }
        return new Assessment(
                ruleSet.id(),
                ruleSet.edition(),
                summary.verdict(),
                summary.basis(),
                summary.totalRatio(),
                summary.minDistanceCm(),
                worst.shares(),
                summed.stream().map(group -> group.deciding().combination()).toList(),
                Reasons.of(this, results),
                Cautions.of(this),
                results,
                tables(),
                working ? SumWorking.of(this, summary.minDistanceCm()) : List.of(),
                summary.cause(),
                stimulationRatio(),
                minDistanceFor(Environment.GENERAL, summary),
                minDistanceFor(Environment.OCCUPATIONAL, summary),
                leftOut);
    }

    private Verdict verdict() {
        boolean unfinished = modes.isEmpty()
                || device.radios().stream().anyMatch(radio -> radio.modes().isEmpty());
        Verdict verdict = unfinished ? Verdict.NEEDS_TESTING : Verdict.PASS;
        for (JudgedMode mode : modes) {
            verdict = verdict.worse(mode.verdict());
        }
        for (Group group : summed) {
            verdict = verdict.worse(group.verdict());
        }
        Double stimulation = stimulationRatio();
        return stimulation == null || Numbers.withinLimit(stimulation) ? verdict : Verdict.FAIL;
    }

    private Summary summary(Combination worst) {
        Verdict verdict = verdict();
        Share unjudged = null;
        boolean portable = modes.isEmpty() && device.exposure().portable();
        for (JudgedMode mode : modes) {
            portable |= mode.exposure.portable();
            if (unjudged == null && (verdict == Verdict.FAIL ? mode.overStimulationLimit() : mode.obstacle != null)) {
                unjudged = mode.share(mode.alone);
            }
        }
        return new Summary(
                ruleSet.id(),
                verdict,
                portable ? Basis.EXEMPTION : Basis.MPE,
                worst.total(),
                MinDistance.ofAll(groups),
                Summary.cause(worst.shares(), unjudged));
    }

    /** Of equal sums, the first. */
    private Combination worst() {
        return summed.stream()
                .map(Group::deciding)
                .reduce((a, b) -> b.known() > a.known() ? b : a)
                .map(Sum::combination)
                .orElse(new Combination(List.of(), null));
    }

    private @Nullable Double stimulationRatio() {
        Double worst = null;
        for (Group group : groups) {
            Double total = Stimulation.total(group.radios);
            worst = total != null && (worst == null || total > worst) ? total : worst;
        }
        return worst;
    }

    private @Nullable Double minDistanceFor(Environment tier, Summary own) {
        if (tier == device.exposure().environment()) {
            return own.minDistanceCm();
        }
        Device other = device.withExposure(device.exposure().withEnvironment(tier));
        return MinDistance.ofAll(
                new Judgement(other, ruleSet, antennas, Emission.byRadio(other, antennas), other.groups()).groups);
    }

    private List<RuleTable> tables() {
        Environment tier = device.exposure().environment();
        List<RuleTable> tables = new ArrayList<>(List.of(ruleSet.limitTable(tier)));
        tables.addAll(ruleSet.exemptionTables());
        Map<String, RuleTable> others = new LinkedHashMap<>();
        for (JudgedMode mode : modes) {
            if (mode.limit != null && !mode.limit.table().isEmpty()) {
                others.put(mode.limit.table(), ruleSet.tableOf(mode.limit, tier));
            }
            FieldRules.StimulationLimit stimulation = mode.emission.mode().measured() ? mode.stimulationLimit() : null;
            if (stimulation != null) {
                others.put(stimulation.table().id(), stimulation.table());
            }
        }
        tables.addAll(others.values());
        return tables;
    }
}
