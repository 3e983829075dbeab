package dev.farfield.core.evaluation;

import dev.farfield.core.rules.FieldRules;
import dev.farfield.core.rules.RuleTable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the figures and rules that a verdict rests on, and that have not been checked against a standard. */
final class Unconfirmed {
    private Unconfirmed() {}

    static List<Caution> in(Judgement judgement) {
        Set<String> unchecked = new LinkedHashSet<>();
        for (JudgedMode mode : judgement.modes) {
            tables(mode).forEach(table -> unchecked.add(table.title() + ", " + table.clause()));
            if (mode.basis == ModeBasis.MEASURED && mode.exposure.portable()) {
                unchecked.add("the frequency below which a measured field decides closer than 20 cm");
            }
        }
        for (Group group : judgement.groups) {
            boolean mixed = group.radios.size() > 1
                    && group.anyMode(JudgedMode::byExemption)
                    && group.anyMode(mode -> !mode.byExemption());
            if (mixed && !judgement.ruleSet.marketId().equals("us")) {
                unchecked.add("the sum of exemptions with other ratios");
            }
            if (group.radios.stream()
                            .filter(modes -> modes.stream().anyMatch(mode -> mode.stimulation != null))
                            .count()
                    > 1) {
                unchecked.add("the sums for nerve stimulation");
            }
        }
        return unchecked.stream()
                .map(what -> new Caution(
                        "unconfirmed-table",
                        "The verdict rests on figures that have not been checked against the standard: " + what + "."))
                .toList();
    }

    private static List<RuleTable> tables(JudgedMode mode) {
        List<RuleTable> tables = new ArrayList<>();
        if (mode.byExemption()) {
            mode.routes().thresholds().forEach(threshold -> tables.addAll(threshold.unconfirmed()));
        } else if (mode.basis != ModeBasis.OUTSIDE && mode.limit != null && mode.limit.unconfirmed()) {
            tables.add(mode.ruleSet.tableOf(mode.limit, mode.exposure.environment()));
        }
        FieldRules.StimulationLimit stimulation = mode.emission.mode().measured() ? mode.stimulationLimit() : null;
        if (stimulation != null && stimulation.unconfirmed()) {
            tables.add(stimulation.table());
        }
        return tables;
    }
}
