package dev.farfield.core.evaluation;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Mode;
import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import java.util.ArrayList;
import java.util.List;

/** Evaluates devices. It holds no state but its rules, and is safe to share between threads. */
public final class Evaluator {
    private final RuleBook rules;

    public Evaluator(RuleBook rules) {
        this.rules = rules;
    }

    /** Every result, without the working. */
    public Result evaluate(Device device) {
        return result(device, false);
    }

    /** Every result, with the steps that led to it. */
    public Result explain(Device device) {
        return result(device, true);
    }

    /** The headline of each assessment, for work on many devices. */
    public List<Summary> summarize(Device device) {
        return summarize(device, device.ruleSets());
    }

    /** The same under other rule sets than the device's own. */
    public List<Summary> summarize(Device device, List<String> ruleSets) {
        return judge(device, ruleSets).stream().map(Judgement::summary).toList();
    }

    /** Where an exemption is missed: the other editions that the same market accepts, and under which the device would pass. */
    public List<Edition> editionsThatWouldPass(Device device, Assessment missed) {
        // An outside result counts under its own edition only, and must not drop out of sight under another.
        boolean tested = device.modes()
                .flatMap(mode -> mode.evaluations().stream())
                .anyMatch(each -> each.ruleSet().equals(missed.ruleSet()));
        if (missed.verdict() != Verdict.NEEDS_TESTING || !missed.uses(ModeBasis.EXEMPTION) || tested) {
            return List.of();
        }
        String market = rules.get(missed.ruleSet()).marketId();
        return rules.all().stream()
                .filter(other -> other.marketId().equals(market)
                        && other.supersededBy().isEmpty()
                        && !device.ruleSets().contains(other.id()))
                .filter(other ->
                        summarize(device, List.of(other.id())).getFirst().verdict() == Verdict.PASS)
                .map(RuleSet::edition)
                .toList();
    }

    private Result result(Device device, boolean working) {
        List<Assessment> assessments = judge(device, device.ruleSets()).stream()
                .map(each -> each.assessment(working))
                .toList();
        Verdict verdict = assessments.stream().map(Assessment::verdict).reduce(Verdict.PASS, Verdict::worse);
        return new Result(device.identity().model(), device.identity().revision(), verdict, assessments);
    }

    private List<Judgement> judge(Device device, List<String> ruleSets) {
        checkNames(device);
        AntennaChoice antennas = new AntennaChoice(device);
        List<List<Emission>> emissions = Emission.byRadio(device, antennas);
        List<List<String>> groups = device.groups();
        List<Judgement> judgements = new ArrayList<>();
        for (String id : ruleSets) {
            RuleSet ruleSet = InvalidInputException.at("ruleSets[" + judgements.size() + "]", () -> rules.get(id));
            judgements.add(new Judgement(device, ruleSet, antennas, emissions, groups));
        }
        return judgements;
    }

    // A misspelt rule set would silently drop a measured result, which may be a failing one.
    private void checkNames(Device device) {
        for (int r = 0; r < device.radios().size(); r++) {
            List<Mode> modes = device.radios().get(r).modes();
            for (int m = 0; m < modes.size(); m++) {
                for (String market : modes.get(m).notIn()) {
                    if (!rules.markets().containsKey(market)) {
                        throw new InvalidInputException(
                                "radios[%d].modes[%d].notIn".formatted(r, m),
                                "unknown market \"" + market + "\"; known: "
                                        + String.join(", ", rules.markets().keySet()));
                    }
                }
                List<OutsideResult> results = modes.get(m).evaluations();
                for (int e = 0; e < results.size(); e++) {
                    String id = results.get(e).ruleSet();
                    InvalidInputException.at(
                            "radios[%d].modes[%d].evaluations[%d].ruleSet".formatted(r, m, e), () -> rules.get(id));
                }
            }
        }
    }
}
