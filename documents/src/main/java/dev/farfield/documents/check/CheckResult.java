package dev.farfield.documents.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of checking one table.
 *
 * @param checked how many printed values were recomputed
 * @param unreproduced a finding in a table of whose results the reading reproduces none; null if there is no such table
 */
public record CheckResult(
        int rows,
        int checked,
        List<Finding> findings,
        List<String> notes,
        @Nullable Finding unreproduced) {
    /** The outcome in one sentence. */
    public String summary() {
        String inRows = " in " + rows + (rows == 1 ? " row" : " rows");
        if (checked == 0) {
            return "Nothing to check: no results are printed" + inRows + ".";
        }
        if (findings.isEmpty()) {
            return "No findings: "
                    + (checked == 1
                            ? "the printed value" + inRows + " follows"
                            : "all " + checked + " printed values" + inRows + " follow")
                    + " from the inputs.";
        }
        boolean changes = findings.stream().anyMatch(Finding::verdictChanges);
        return "%d of %d printed values%s %s not follow from the inputs. %s"
                .formatted(
                        findings.size(),
                        checked,
                        inRows,
                        findings.size() == 1 ? "does" : "do",
                        changes ? "A verdict changes." : "No verdict changes.");
    }
}
