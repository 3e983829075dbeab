package dev.farfield.documents.check;

import dev.farfield.core.Numbers;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.Candidate;
import dev.farfield.documents.table.rows.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Checks what a row prints on the way to its exposure: conversions, sums, tune-up powers and EIRP. */
final class InputCheck {

    private final Recomputed recomputed;
    private final TableRow row;
    private final RowFindings findings;
    private final LikelyCauses causes;
    private final List<Figure> powers;

    InputCheck(Recomputed recomputed, RowFindings findings, LikelyCauses causes) {
        this.recomputed = recomputed;
        this.row = recomputed.row();
        this.findings = findings;
        this.causes = causes;
        this.powers = Stream.of(Meaning.values())
                .filter(Meaning::conducted)
                .flatMap(meaning -> row.figures(meaning).stream())
                .toList();
    }

    void run() {
        conversions(powers, Quantity.POWER);
        conversions(
                Stream.concat(row.figures(Meaning.GAIN).stream(), row.figures(Meaning.DIRECTIONAL_GAIN).stream())
                        .toList(),
                Quantity.GAIN);
        sumOfChains();
        tuneUp();
        if (!row.mode().gainUnknown()) {
            radiated(Meaning.EIRP, 0);
            radiated(Meaning.ERP, -Unit.DIPOLE_DB);
        }
    }

    /** A figure in mW or as a numeric gain, beside the same in dB. */
    private void conversions(List<Figure> figures, Quantity quantity) {
        List<Figure> inDb =
                figures.stream().filter(figure -> figure.unit().logarithmic()).toList();
        for (Figure linear : figures) {
            Optional<Figure> twin = linear.unit().linear()
                    ? inDb.stream().filter(each -> sameThing(each, linear)).findFirst()
                    : Optional.empty();
            if (twin.isEmpty() || findings.agrees(inDb.stream().anyMatch(each -> converts(each, linear)))) {
                continue;
            }
            Figure source = twin.get();
            String cause = linear.value() == source.value()
                    ? "It repeats the figure in " + source.unit().label() + " without converting it."
                    : quantity == Quantity.GAIN && Agreement.with(linear, source.upper() - Unit.DIPOLE_DB)
                            ? "dBd was used for dBi: 2.15 dB too low."
                            : Agreement.with(linear, source.upper() / 2)
                                    ? "It is converted as a voltage ratio, with 20 log in place of 10 log."
                                    : "It is not the %s %s beside it, converted; one of the two is wrong."
                                            .formatted(
                                                    Numbers.exact(source.value()),
                                                    source.unit().label());
            mismatch(linear, quantity, source.upper(), cause);
        }
    }

    private boolean converts(Figure inDb, Figure linear) {
        // Either may have been converted from the other, so a whole number of dB may be a rounded one, though not by
        // much.
        double rounding = Math.min(inDb.half(), 0.05);
        boolean power = inDb.unit().dimension() == Dimension.POWER;
        return DoubleStream.of(
                        inDb.base(),
                        inDb.upper(),
                        inDb.base() + row.mode().toleranceDb(),
                        inDb.upper() + recomputed.dutyDb())
                .limit(power ? 4 : 2)
                .anyMatch(value -> Agreement.between(linear, value - rounding, value + rounding));
    }

    private static boolean sameThing(Figure one, Figure other) {
        List<String> words = List.of(one.cell().column().heading().words().split(" ", -1));
        List<String> others = List.of(other.cell().column().heading().words().split(" ", -1));
        return one.cell().column().meaning() == other.cell().column().meaning()
                && one.cell().column().chain().equals(other.cell().column().chain())
                && (words.containsAll(others) || others.containsAll(words));
    }

    private void sumOfChains() {
        List<Figure> chains = row.figures(Meaning.CHAIN_POWER).stream()
                .filter(chain -> chain.unit().logarithmic())
                .toList();
        if (chains.isEmpty()
                || chains.stream()
                                .map(chain -> chain.cell().column().chain())
                                .distinct()
                                .count()
                        < chains.size()) {
            return;
        }
        double sum = Unit.MW.toBase(chains.stream()
                .mapToDouble(chain -> Unit.MW.fromBase(chain.base()))
                .sum());
        double rounding = chains.stream().mapToDouble(Figure::roundingDb).max().orElse(0);
        for (Figure total : row.figures(Meaning.CONDUCTED)) {
            if (total.cell().column().heading().words().matches(".*(sum|total|combined|mimo).*")
                    && !findings.agrees(Agreement.between(
                            total, sum - rounding, sum + rounding + row.mode().toleranceDb()))) {
                mismatch(total, Quantity.POWER, sum, "It is not the sum of the chains' powers in mW.");
            }
        }
    }

    private void tuneUp() {
        List<Figure> tolerances = row.figures(Meaning.TOLERANCE);
        double tolerance = tolerances.stream()
                .filter(each -> each.unit() == Unit.DB)
                .mapToDouble(Figure::value)
                .max()
                .orElse(0);
        List<Figure> tuneUps = row.figures(Meaning.TUNE_UP);
        Optional<Figure> target = Stream.of(tolerances, tuneUps, row.figures(Meaning.TARGET))
                .flatMap(List::stream)
                .filter(each ->
                        each.plusDb() != null || (each.cell().column().meaning() == Meaning.TARGET && tolerance > 0))
                .findFirst();
        if (target.isEmpty()) {
            return;
        }
        double expected = target.get().plusDb() == null
                ? target.get().base() + tolerance
                : target.get().upper();
        // One of several columns is enough: the rest are conversions of it.
        Optional<Figure> printed = tuneUps.stream()
                .filter(each -> each.plusDb() == null)
                .max(Comparator.comparing(each -> each.unit().logarithmic()));
        double rounding = target.get().roundingDb();
        if (printed.isPresent()
                && !findings.agrees(Agreement.between(printed.get(), expected - rounding, expected + rounding))) {
            boolean leftOut = Agreement.with(printed.get(), target.get().base());
            mismatch(
                    printed.get(),
                    Quantity.POWER,
                    expected,
                    leftOut ? "The tune-up tolerance was left out." : "It is not the target power plus its tolerance.");
        }
    }

    /** Two inputs disagree. The row was evaluated with the higher. */
    private void mismatch(Figure printed, Quantity quantity, double expected, String cause) {
        double used = Math.max(printed.base(), expected);
        findings.add(
                printed,
                quantity,
                expected,
                cause,
                findings.ratio() * Recomputed.factor(printed.base() - used),
                findings.ratio() * Recomputed.factor(expected - used));
    }

    private void radiated(Meaning meaning, double fromEirpDb) {
        for (Figure printed : row.figures(meaning)) {
            if (row.power().from().contains(printed) || (!recomputed.result().conducted() && !isConversion(printed))) {
                continue;
            }
            double dutyDb = printed.cell().column().averaged() ? recomputed.dutyDb() : 0;
            double expected = recomputed.result().eirpDbm() + fromEirpDb + dutyDb;
            // A heading seldom says whether its EIRP has the duty and the tolerance in it.
            List<Double> readings = new ArrayList<>(List.of(0.0, recomputed.dutyDb() - dutyDb));
            if (!printed.cell().column().tuned()
                    && (printed.cell().column().heading().words().contains("meas")
                            || row.figures(meaning).stream()
                                    .anyMatch(other -> other.cell().column().tuned())
                            || isBeforeTuneUp(printed))) {
                powers.forEach(
                        power -> readings.add(power.base() - recomputed.result().conductedDbm()));
            }
            if (!recomputed.result().conducted()) {
                readings.add(-row.mode().toleranceDb());
            }
            Optional<Double> reading = readings.stream()
                    .filter(each -> recomputed.explains(printed, offset -> expected + each + offset))
                    .findFirst();
            // Beside a radiated input it is a mere conversion, which says nothing for the reading.
            if (!(recomputed.result().conducted()
                    ? findings.reproduces(Quantity.EIRP, reading.isPresent())
                    : findings.agrees(reading.isPresent()))) {
                String cause = causes.of(
                        printed, recomputed, any -> offset -> any.result().eirpDbm() + fromEirpDb + dutyDb + offset);
                findings.add(
                        printed,
                        Quantity.EIRP,
                        expected,
                        cause.startsWith("It is calculated from the printed")
                                ? "It is not the power plus the gain."
                                : cause,
                        findings.ratio() * Recomputed.factor(printed.base() - expected));
            } else if (reading.get() == 0
                    && printed.value() != 0
                    && !printed.atMost()
                    && recomputed.offsets().size() < 200) {
                // What follows may have been calculated from this figure as it is rounded.
                recomputed.offsets().add(new Candidate(printed.base() - expected, 0));
            }
        }
    }

    /** An EIRP to the left of the tune-up power or tolerance belongs to the measured power. */
    private boolean isBeforeTuneUp(Figure printed) {
        return Stream.of(Meaning.TUNE_UP, Meaning.TARGET, Meaning.TOLERANCE)
                .flatMap(meaning -> row.cells(meaning).stream())
                .anyMatch(
                        cell -> cell.column().index() > printed.cell().column().index());
    }

    /** Beside a radiated input, only the same quantity in another unit or reference can be recomputed. */
    private boolean isConversion(Figure printed) {
        Column input = row.power().from().getFirst().cell().column();
        Column column = printed.cell().column();
        return !input.meaning().conducted()
                && input.tuned() == column.tuned()
                && (input.meaning() != column.meaning() || input.unit() != column.unit());
    }
}
