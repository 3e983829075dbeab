package dev.farfield.core.evaluation;

import java.util.List;
import java.util.Optional;

/** The evaluation of a device: one assessment per rule set, in the device's order, and the worst of their verdicts. */
public record Result(String model, String revision, Verdict verdict, List<Assessment> assessments) {
    public Result {
        assessments = List.copyOf(assessments);
    }

    public Optional<Assessment> assessment(String ruleSet) {
        return assessments.stream()
                .filter(each -> each.ruleSet().equals(ruleSet))
                .findFirst();
    }

    /** Adds a caution to every assessment, for a doubt that comes from outside the device's own inputs. */
    public Result withCaution(Caution caution) {
        return new Result(
                model,
                revision,
                verdict,
                assessments.stream().map(each -> each.withCaution(caution)).toList());
    }
}
