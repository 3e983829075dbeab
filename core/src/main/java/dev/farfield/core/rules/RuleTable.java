package dev.farfield.core.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One table of a rule set, cell for cell as its file has it. A † marks an unconfirmed figure.
 *
 * @param id the rule set and the table's name, such as ised-6/general
 * @param fingerprint changes when the figures do, so that a lab's check never carries over to other figures
 */
public record RuleTable(
        String id,
        String title,
        String clause,
        Confirmation confirmation,
        List<String> columns,
        List<List<String>> rows,
        String note,
        String fingerprint,
        @Nullable TableCheck check) {
    public RuleTable {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** Whether any figure came unconfirmed, whether or not the lab has since checked it. */
    public boolean needsCheck() {
        return confirmation == Confirmation.UNCONFIRMED
                || rows.stream().flatMap(List::stream).anyMatch(cell -> cell.contains("†"));
    }

    /** Whether a figure of this table, daggered or not, still calls for a caution. */
    boolean unconfirmed(boolean daggered) {
        return check == null && (daggered || confirmation == Confirmation.UNCONFIRMED);
    }

    /** This table where such a figure calls for a caution, and otherwise none. */
    List<RuleTable> ifUnconfirmed(boolean daggered) {
        return unconfirmed(daggered) ? List.of(this) : List.of();
    }

    /** The confirmation in words, with the lab's check where there is one. */
    public String status() {
        if (check != null) {
            return "Checked against the standard by " + check.checkedBy() + " on " + check.checkedOn();
        }
        boolean partly = confirmation != Confirmation.UNCONFIRMED && needsCheck();
        return confirmation.label() + (partly ? "; figures marked † are unconfirmed" : "");
    }
}
