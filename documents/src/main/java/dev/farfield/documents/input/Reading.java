package dev.farfield.documents.input;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Checker;
import dev.farfield.documents.table.ReadTable;
import dev.farfield.documents.table.rows.RowError;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.documents.table.source.TimeLimit;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds. With any error there are no devices.
 *
 * @param sheet the one that was read; empty unless the file is a workbook
 * @param table null for a device file
 * @param notes everything that was assumed, ignored or skipped
 */
public record Reading(
        List<Device> devices,
        List<String> notes,
        List<RowError> errors,
        String sheet,
        @Nullable ReadTable table) {
    static final String UNREPRODUCED = "the reading reproduces none of this table's results";
    static final String INCOMPLETE = "the reading may be incomplete";

    private static final int ERRORS_NAMED = 1_000;

    /** Whether its error is one that the user can overrule. */
    public boolean doubted() {
        return errors.stream()
                .anyMatch(error -> error.message().startsWith(UNREPRODUCED)
                        || error.message().startsWith(INCOMPLETE));
    }

    /** Recomputes the printed results, or refuses with the errors. */
    public CheckResult check(RuleBook rules) {
        orRefuse();
        return table != null
                ? TimeLimit.within(Limits.TABLE_TIME, () -> new Checker(rules).check(table))
                : new CheckResult(
                        (int) devices.getFirst().modes().count(),
                        0,
                        List.of(),
                        List.of("A device file prints no results, so there is nothing to check."),
                        null);
    }

    /** This reading, or a refusal that lists its errors, one to a line. */
    Reading orRefuse() {
        if (errors.isEmpty()) {
            return this;
        }
        String more = errors.size() > ERRORS_NAMED ? "\nand " + (errors.size() - ERRORS_NAMED) + " more errors" : "";
        throw new InvalidInputException(
                "",
                errors.stream().limit(ERRORS_NAMED).map(RowError::toString).collect(Collectors.joining("\n")) + more);
    }
}
