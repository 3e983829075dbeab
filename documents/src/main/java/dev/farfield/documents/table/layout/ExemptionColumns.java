package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.headings.Vocabulary;

/** Recognises the columns of an exemption by their figures, since their headings say little. */
final class ExemptionColumns {
    private final ColumnContents table;

    ExemptionColumns(ColumnContents table) {
        this.table = table;
    }

    /** EN 62479 calls its exclusion level Pmax. */
    private boolean isLowPowerLevel(Column column) {
        return column.heading().words().matches("p ?max")
                && column.unit() == Unit.MW
                && table.numbers(column).stream().allMatch(level -> level == 20)
                && table.all(Meaning.values())
                                .filter(other -> other.meaning().role() == Meaning.Role.POWER)
                                .count()
                        > 1;
    }

    /** The SAR exclusion of KDB 447498 prints a value and a limit of 3.0 or 7.5, neither with a unit. */
    Column recognise(Column column) {
        if (isLowPowerLevel(column)) {
            return column.as(Meaning.THRESHOLD, Unit.MW);
        }
        if (!isBareFigure(column)
                || table.all(Meaning.DENSITY, Meaning.FIELD).anyMatch(other -> other.unit() != Unit.NONE)) {
            return column;
        }
        if (isExclusionLimit(column)) {
            return column.as(Meaning.TEST_LIMIT, Unit.NONE);
        }
        boolean exclusion = table.all(Meaning.values())
                        .anyMatch(other -> isExclusionLimit(other)
                                || (other.heading().unit() == Unit.NONE
                                        && other.heading().words().contains("exclusion")
                                        && !table.has(Meaning.THRESHOLD)))
                || (!table.has(Meaning.THRESHOLD)
                        && table.all(Meaning.DISTANCE, Meaning.MIN_DISTANCE)
                                .anyMatch(distance -> distance.unit() == Unit.MM));
        return exclusion
                        && column.heading().has(Vocabulary.TEST_VALUE)
                        && !column.heading().words().matches(".*(estimat|ratio|kg).*")
                ? column.as(Meaning.TEST_VALUE, Unit.NONE)
                : column;
    }

    private boolean isBareFigure(Column column) {
        return column.heading().unit() == Unit.NONE
                && !column.meaning().input()
                && !table.numbers(column).isEmpty();
    }

    private boolean isExclusionLimit(Column column) {
        return isBareFigure(column)
                && (column.heading().has(Vocabulary.LIMIT)
                        || column.heading().words().matches(".*(sar|exclusion|\\b10? ?g\\b).*"))
                && table.numbers(column).stream().allMatch(limit -> limit == 3 || limit == 7.5);
    }
}
