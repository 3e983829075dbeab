package dev.farfield.documents.table.layout;

import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.ColumnType;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import java.util.List;

/** Supplies a unit that a heading leaves out, where the table leaves little doubt. A power, gain or distance on its own never gets one. */
final class MissingUnits {
    private final ColumnContents table;
    private final Notes notes;

    MissingUnits(ColumnContents table, Notes notes) {
        this.table = table;
        this.notes = notes;
    }

    Column supply(Column column) {
        List<Double> numbers = table.numbers(column);
        if (column.meaning() == Meaning.DUTY
                && column.unit() == Unit.PERCENT
                && !numbers.isEmpty()
                && numbers.stream().allMatch(duty -> duty <= 1)
                && table.values(column).stream().noneMatch(cell -> cell.contains("%"))) {
            notes.add(
                    column.quoted()
                            + " is read in percent, as it says, although no value is above 1. If these are fractions, the results are 100 times too low");
        }
        if (!column.kind().lacksUnit()) {
            return column;
        }
        if (table.values(column).isEmpty()) {
            return column.as(ColumnType.IGNORED);
        }
        Unit unit = likely(column, numbers);
        if (unit != Unit.NONE) {
            notes.add("%s %s and is read %s"
                    .formatted(
                            column.quoted(),
                            column.heading().unit() == Unit.DB ? "says only dB" : "has no unit",
                            unit == Unit.FRACTION ? "as a fraction" : "in " + unit.label()));
            return column.as(column.meaning(), unit);
        }
        boolean repeated = table.all(column.meaning())
                .anyMatch(other -> !other.kind().lacksUnit()
                        && other.chain().equals(column.chain())
                        && other.tuned() == column.tuned());
        return repeated || column.meaning().role() == Meaning.Role.PRINTED ? column.as(ColumnType.IGNORED) : column;
    }

    private Unit likely(Column column, List<Double> numbers) {
        return switch (column.meaning()) {
            case FREQUENCY ->
                !numbers.isEmpty() && numbers.stream().allMatch(value -> value >= 300 && value <= 100_000)
                        ? Unit.MHZ
                        : Unit.NONE;
            case GAIN, DIRECTIONAL_GAIN -> column.heading().unit() == Unit.DB ? Unit.DBI : Unit.NONE;
            case TOLERANCE, CABLE_LOSS, ARRAY_GAIN -> column.heading().unit() == Unit.NONE ? Unit.DB : Unit.NONE;
            // Of the two readings of 0.5, the fraction gives the higher result.
            case DUTY ->
                numbers.stream().anyMatch(value -> value > 1) && !isCrestFactor(column)
                        ? Unit.PERCENT
                        : isCrestFactor(column) && numbers.stream().anyMatch(value -> value > 1)
                                ? Unit.NONE
                                : Unit.FRACTION;
            case RATIO -> Unit.FRACTION;
            case LIMIT ->
                table.has(Meaning.RATIO)
                                && numbers.stream().allMatch(value -> value == 1)
                                && table.all(Meaning.RATIO).anyMatch(ratio -> ratio.number() == column.number() - 1)
                        ? Unit.NONE
                        : only(Meaning.DENSITY, Meaning.FIELD);
            case DENSITY -> only(Meaning.LIMIT).dimension() == Dimension.DENSITY ? only(Meaning.LIMIT) : Unit.NONE;
            case EIRP, ERP -> table.has(Meaning.GAIN, Meaning.DIRECTIONAL_GAIN) ? ofPowers() : Unit.NONE;
            case TUNE_UP, TARGET, CHAIN_POWER, CONDUCTED -> ofPowers() == Unit.DBM ? Unit.DBM : Unit.NONE;
            default -> Unit.NONE;
        };
    }

    /** A "duty factor" of 8 is as likely 1:8 as 8 %. */
    private boolean isCrestFactor(Column column) {
        return column.heading().words().contains("factor")
                && table.numbers(column).stream().allMatch(value -> value < 10);
    }

    private Unit ofPowers() {
        return only(Meaning.CONDUCTED, Meaning.TARGET, Meaning.TUNE_UP, Meaning.CHAIN_POWER);
    }

    /** The unit of those columns, if they have just one. */
    private Unit only(Meaning... meanings) {
        List<Unit> units = table.all(meanings)
                .map(Column::unit)
                .filter(unit -> unit != Unit.NONE)
                .distinct()
                .toList();
        return units.size() == 1 ? units.getFirst() : Unit.NONE;
    }
}
