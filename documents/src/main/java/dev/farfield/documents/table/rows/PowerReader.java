package dev.farfield.documents.table.rows;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.ModePower;
import dev.farfield.core.quantity.Power;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.source.Cells;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Chooses between a row's conducted power, its radiated power and its measured fields: the first where there is a gain. */
final class PowerReader {

    private final RowCells row;
    private final boolean portable;

    private PowerReader(RowCells row, boolean portable) {
        this.row = row;
        this.portable = portable;
    }

    /** Closer than 20 cm a power may stand without a gain, since some exemptions need none. */
    static RowPower read(RowCells row, boolean portable) {
        RowPower power = new PowerReader(row, portable).choose();
        boolean tuned = power.from().getFirst().cell().column().tuned();
        for (Meaning meaning : List.of(Meaning.TUNE_UP, Meaning.TOLERANCE)) {
            if (!tuned
                    && power.power() instanceof ModePower
                    && power.toleranceDb() == 0
                    && row.entry().hasColumn(meaning)
                    && row.entry().cells(meaning).isEmpty()) {
                row.note("With no " + meaning.label().toLowerCase(Locale.ROOT)
                        + " given, the power is used as it stands");
            }
        }
        return power;
    }

    private RowPower choose() {
        StatedPowers powers = new StatedPowers(row);
        RowPower conducted = powers.conducted();
        if (conducted != null && !row.entry().cells(Meaning.MEASURED_FIELD).isEmpty()) {
            row.note("The row gives both a power and a measured field, and the power is used");
        }
        String kind = Cells.fold(row.entry().text(Meaning.POWER_KIND)).replace(".", "");
        if (conducted != null
                && conducted.power() instanceof ModePower.Conducted(Power power)
                && (kind.contains("rp") || kind.contains("radiated"))) {
            return new RowPower(
                    kind.contains("erp") ? new ModePower.Erp(power) : new ModePower.Eirp(power),
                    conducted.toleranceDb(),
                    conducted.from(),
                    conducted.candidates());
        }
        boolean gain = !row.entry().cells(Meaning.GAIN).isEmpty()
                || !row.entry().cells(Meaning.DIRECTIONAL_GAIN).isEmpty();
        boolean onlyRadiatedIsTuned = conducted != null
                && (row.entry().hasColumn(Meaning.EIRP) || row.entry().hasColumn(Meaning.ERP))
                && conducted.toleranceDb() == 0
                && !conducted.from().getFirst().cell().column().tuned()
                && Stream.of(Meaning.EIRP, Meaning.ERP)
                        .flatMap(meaning -> row.entry().cells(meaning).stream())
                        .anyMatch(cell -> cell.column().tuned());
        if (conducted != null && gain && !onlyRadiatedIsTuned) {
            return conducted;
        }
        RowPower radiated = powers.radiated();
        if (conducted != null && radiated != null && givesMore(conducted, radiated)) {
            row.note("The power and gain give more than "
                    + radiated.from().getFirst().cell().column().quoted() + ", and are used");
            return conducted;
        }
        if (conducted != null && portable && radiated == null && !row.entry().hasColumn(Meaning.GAIN)) {
            row.notes()
                    .add("No antenna gain is stated, so only an exemption that compares the conducted power can pass");
            return conducted;
        }
        if (conducted != null
                && portable
                && !gain
                && radiated != null
                && conducted.power() instanceof ModePower.Conducted(Power power)
                && conducted.totalDbm() > radiated.totalDbm()) {
            row.note("With no gain given, the conducted power is used, as it is higher than the radiated one");
            return new RowPower(
                    new ModePower.Eirp(power), conducted.toleranceDb(), conducted.from(), conducted.candidates());
        }
        if (radiated == null && conducted != null) {
            throw new InvalidInputException(
                    "",
                    row.entry().hasColumn(Meaning.GAIN)
                            ? "the antenna gain is missing"
                            : "the antenna gain is missing: add a column such as \"Antenna gain (dBi)\", give one for all rows (--gain-dbi), or say that the power is EIRP");
        }
        return radiated == null ? MeasuredReader.read(row) : radiated;
    }

    private boolean givesMore(RowPower conducted, RowPower radiated) {
        OptionalDouble gain = row.entry().highestGain(row.decimals());
        if (gain.isEmpty() || radiated.averaged() != conducted.averaged()) {
            return false;
        }
        double lossDb = row.figures(Meaning.CABLE_LOSS).stream()
                .mapToDouble(Figure::value)
                .min()
                .orElse(0);
        return conducted.totalDbm() + gain.getAsDouble() - lossDb > radiated.totalDbm() + Figure.SAME_DB;
    }
}
