package dev.farfield.documents.table.headings;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.table.source.Cells;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A meaning in a unit: what is recognised in a heading, and what a user picks to correct it. */
public record ColumnType(Meaning meaning, Unit unit) {
    public static final ColumnType IGNORED = new ColumnType(Meaning.IGNORED, Unit.NONE);

    /** Keeps the unit only where the meaning can be in it. */
    public ColumnType {
        unit = meaning.takes(unit) ? unit : Unit.NONE;
    }

    /** Reads "mode" or "gain:dBd". */
    public static ColumnType parse(String text) {
        String[] parts = text.split(":", 2);
        Meaning meaning = Arrays.stream(Meaning.values())
                .filter(each -> each.id().equalsIgnoreCase(parts[0].strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Cells.quote(parts[0]) + " is not a meaning; use one of "
                                + Arrays.stream(Meaning.values())
                                        .map(Meaning::id)
                                        .collect(Collectors.joining(", "))));
        ColumnType kind = new ColumnType(meaning, parts.length == 2 ? Unit.spelt(Cells.fold(parts[1])) : Unit.NONE);
        if (parts.length == 2 && kind.lacksUnit()) {
            throw new InvalidInputException(
                    "", meaning.id() + " must be in " + kind.unitChoices() + ", not " + Cells.quote(parts[1]));
        }
        return kind;
    }

    /** The text that {@link #parse} reads. */
    public String id() {
        return meaning.id() + (unit == Unit.NONE ? "" : ":" + unit.label());
    }

    public boolean lacksUnit() {
        return meaning.quantity() && unit == Unit.NONE;
    }

    public String unitChoices() {
        return meaning.units().stream()
                .map(Unit::label)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " or ");
    }

    @Override
    public String toString() {
        return meaning.label() + (unit == Unit.NONE ? "" : " (" + unit.label() + ")");
    }
}
