package dev.farfield.documents.check;

import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.RowAntennas;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Names the likely cause of a wrong figure, by trying the mistakes that reports make until one gives it. */
final class LikelyCauses {
    static final String UNKNOWN =
            "No usual mistake gives this value; it may be a slip, or left over from other inputs.";

    private static final int ROWS_SEARCHED = 40;

    private record Mistake(double offsetDb, String cause) {}

    private final List<Recomputed> rows;

    LikelyCauses(List<Recomputed> rows) {
        this.rows = rows;
    }

    /** Takes the figure's right value for any row at any offset in dB. */
    String of(Figure printed, Recomputed row, Function<Recomputed, DoubleUnaryOperator> value) {
        if (rows.isEmpty()) {
            return UNKNOWN; // A reading that is only tried needs no causes.
        }
        DoubleUnaryOperator own = value.apply(row);
        List<Mistake> mistakes = mistakes(row).stream()
                .filter(each -> Math.abs(each.offsetDb()) > 1e-6 && printed.value() != 0)
                .toList();
        // A mistake that fits only within the rounding of the inputs is the weakest explanation.
        double right = printed.unit().fromBase(own.applyAsDouble(0));
        if (right > printed.value() && right - printed.value() < 2 * printed.half()) {
            return "It is rounded down, or cut off after its last digit.";
        }
        return wrongUnit(printed, row, own)
                .or(() -> otherRow(printed, row, value, 1))
                .or(() -> mistakes.stream()
                        .filter(each -> Agreement.with(printed, own.applyAsDouble(each.offsetDb())))
                        .map(Mistake::cause)
                        .findFirst())
                .or(() -> otherRow(printed, row, value, ROWS_SEARCHED))
                .or(() -> mistakes.stream()
                        .filter(each -> row.explains(printed, offset -> own.applyAsDouble(offset + each.offsetDb())))
                        .map(Mistake::cause)
                        .findFirst())
                .or(() -> shiftedPoint(printed, row, own))
                .orElse(UNKNOWN);
    }

    private static Optional<String> wrongUnit(Figure printed, Recomputed row, DoubleUnaryOperator value) {
        return Stream.of(
                        Unit.W_M2,
                        Unit.MW_CM2,
                        Unit.PERCENT,
                        Unit.FRACTION,
                        Unit.W,
                        Unit.MW,
                        Unit.DBM,
                        Unit.CM,
                        Unit.M,
                        Unit.MM)
                .filter(unit -> unit != printed.unit()
                        && unit.dimension() == printed.unit().dimension()
                        && printed.value() != 0)
                .filter(unit -> row.explains(in(unit, printed), value))
                .map(unit -> unitCause(unit, printed.unit()))
                .findFirst();
    }

    static Figure in(Unit unit, Figure printed) {
        return new Figure(printed.cell(), printed.value(), printed.half(), unit, null, false);
    }

    static String unitCause(Unit actual, Unit headed) {
        String times = actual == Unit.W_M2 && headed == Unit.MW_CM2
                ? ": ten times too high"
                : actual == Unit.MW_CM2 && headed == Unit.W_M2 ? ": ten times too low" : "";
        return "The value is %s under a %s heading%s."
                .formatted(actual == Unit.FRACTION ? "a fraction" : "in " + actual.label(), headed.label(), times);
    }

    private Optional<String> otherRow(
            Figure printed, Recomputed row, Function<Recomputed, DoubleUnaryOperator> value, int reach) {
        for (int away = 1; away <= reach && printed.value() != 0; away++) {
            for (int place : new int[] {row.place() + away, row.place() - away}) {
                if (place >= 0
                        && place < rows.size()
                        && Agreement.with(printed, value.apply(rows.get(place)).applyAsDouble(0))) {
                    TableRow other = rows.get(place).row();
                    return Optional.of("It is another row's value: that of %s (%s)."
                            .formatted(other.text().place(), other.mode().name()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> shiftedPoint(Figure printed, Recomputed row, DoubleUnaryOperator value) {
        return DoubleStream.of(10, 0.1, 100, 0.01, 1e3, 1e-3, 1e4, 1e-4)
                .filter(times -> !printed.unit().logarithmic()
                        && !printed.unit().linear()
                        && printed.value() != 0
                        && row.explains(printed, offset -> value.applyAsDouble(offset) * times))
                .mapToObj(times -> "It is %d times too %s: a unit was mixed up, or the point slipped."
                        .formatted(Math.round(Math.max(times, 1 / times)), times > 1 ? "high" : "low"))
                .findFirst();
    }

    private static List<Mistake> mistakes(Recomputed row) {
        List<Mistake> mistakes = new ArrayList<>();
        ModeResult result = row.result();
        if (result.conducted() && !row.row().antennas().uses().isEmpty()) {
            RowAntennas.Use antenna = row.row().antennas().uses().getFirst();
            double gain = antenna.gain().dBi();
            mistakes.add(new Mistake(-gain, "The antenna gain was left out."));
            mistakes.add(new Mistake(result.conductedDbm() - result.eirpDbm(), "The antenna gain was left out."));
            mistakes.add(new Mistake(-Unit.DIPOLE_DB, "dBd was used for dBi, or ERP for EIRP: 2.15 dB too low."));
            mistakes.add(
                    new Mistake(Unit.DIPOLE_DB, "A gain in dBi was taken as dBd, or EIRP as ERP: 2.15 dB too high."));
            mistakes.add(new Mistake(Unit.NUMERIC.toBase(gain) - gain, "The gain in dBi was used as a numeric gain."));
            mistakes.add(new Mistake(antenna.gain().numeric() - gain, "The numeric gain was used as a gain in dBi."));
            mistakes.add(new Mistake(
                    Unit.MW.toBase(result.conductedDbm()) - result.conductedDbm(), "The power in dBm was used as mW."));
            mistakes.add(new Mistake(gain, "The antenna gain was applied twice."));
            mistakes.add(new Mistake(antenna.cableLossDb(), "The cable loss was left out."));
            double arrayDb = Unit.NUMERIC.toBase(row.row().antennas().uses().size());
            mistakes.add(new Mistake(-arrayDb, "The array gain, or all but one chain, was left out."));
            mistakes.add(new Mistake(arrayDb, "An array gain was added that the table does not show."));
            row.row()
                    .figures(Meaning.CONDUCTED)
                    .forEach(measured -> mistakes.add(new Mistake(
                            measured.base() - result.conductedDbm(),
                            row.row().power().from().contains(measured)
                                    ? "The tune-up tolerance was left out."
                                    : "The measured power was used in place of the tune-up power.")));
        } else {
            mistakes.add(new Mistake(-Unit.DIPOLE_DB, "ERP was used for EIRP: 2.15 dB too low."));
        }
        mistakes.add(new Mistake(-row.row().mode().toleranceDb(), "The tune-up tolerance was left out."));
        mistakes.add(new Mistake(-row.dutyDb(), "The duty factor was left out."));
        mistakes.add(new Mistake(row.dutyDb(), "The duty factor was applied twice."));
        mistakes.add(new Mistake(
                2 * Unit.NUMERIC.toBase(row.distanceCm() / 20),
                "It is calculated for 20 cm, not for the row's distance."));
        mistakes.add(new Mistake(
                Unit.NUMERIC.toBase(2.56),
                "It includes a ground reflection factor of 2.56 that the table does not state."));
        for (Meaning radiated : List.of(Meaning.EIRP, Meaning.ERP)) {
            for (Figure printed : row.row().figures(radiated)) {
                double offset = printed.base() + (radiated == Meaning.ERP ? Unit.DIPOLE_DB : 0) - result.eirpDbm();
                mistakes.add(new Mistake(
                        offset, "It is calculated from the printed " + radiated.label() + ", which is wrong."));
            }
        }
        return mistakes;
    }
}
