package dev.farfield.documents.check;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.Candidate;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks what a row prints about an exemption: its threshold, its share of that, and the SAR exclusion value of KDB 447498. */
final class ExemptionCheck {
    /** Closer than 20 cm labs read thresholds from a table, at the nearest frequency that it has. */
    private static final double NEAREST_ROW = 1.12;

    private final RuleBook rules;
    private final Recomputed recomputed;
    private final TableRow row;
    private final RowFindings findings;
    private final LikelyCauses causes;

    ExemptionCheck(RuleBook rules, Recomputed recomputed, RowFindings findings, LikelyCauses causes) {
        this.rules = rules;
        this.recomputed = recomputed;
        this.row = recomputed.row();
        this.findings = findings;
        this.causes = causes;
    }

    void run() {
        List<Figure> thresholds = row.figures(Meaning.THRESHOLD).stream()
                .filter(each -> Double.isFinite(each.base()))
                .toList();
        thresholds.forEach(this::threshold);
        if (!thresholds.isEmpty() && row.cells(Meaning.LIMIT).isEmpty()) {
            row.figures(Meaning.RATIO).forEach(printed -> share(printed, thresholds));
        }
        if (recomputed.distanceCm() <= 5) {
            row.figures(Meaning.TEST_VALUE).forEach(this::testValue);
        }
        if (!thresholds.isEmpty() || !row.cells(Meaning.TEST_VALUE).isEmpty()) {
            verdict(thresholds);
        }
    }

    private void threshold(Figure printed) {
        List<String> own = recomputed.ruleSets();
        List<Double> right = own.stream()
                .flatMap(id -> thresholdsDbm(id, row.mode().band(), row.exposure()).stream())
                .toList();
        // The two FCC procedures are cited alike, and the limit of a SAR exclusion is sometimes headed in mW.
        Predicate<String> judged = id ->
                own.contains(id) || (id.startsWith("fcc") && own.stream().anyMatch(each -> each.startsWith("fcc")));
        if (right.isEmpty()
                || findings.reproduces(
                        Quantity.LIMIT,
                        rules.ids().stream().filter(judged).anyMatch(id -> isThresholdOf(printed, id)))) {
            return;
        }
        double expected = Collections.min(right, Comparator.comparingDouble(each -> Math.abs(each - printed.base())));
        String cause = rules.ids().stream()
                .filter(id -> isThresholdOf(printed, id))
                .findFirst()
                .map(id -> "It is the threshold of another rule set, such as " + id
                        + ". If the table is meant for that one, choose it.")
                .orElse("It is no threshold of %s at %s and %s."
                        .formatted(
                                own.getFirst(),
                                row.mode().band(),
                                row.exposure().distance()));
        double compared = Collections.max(powersDbm(recomputed)) + recomputed.dutyDb();
        findings.add(
                printed,
                Quantity.EXEMPTION,
                expected,
                cause,
                Recomputed.factor(compared - printed.base()),
                Recomputed.factor(compared - expected));
    }

    private boolean isThresholdOf(Figure printed, String ruleSet) {
        Band band = row.mode().band();
        double reach = row.exposure().portable() && !ruleSet.equals("fcc") ? NEAREST_ROW : 1;
        for (Exposure exposure : List.of(row.exposure(), row.exposure().withExtremity(true))) {
            List<Double> own = thresholdsDbm(ruleSet, band, exposure);
            for (double end : new double[] {
                band.fromMHz(),
                band.toMHz(),
                band.fromMHz() / reach,
                Math.min(band.toMHz() * reach, Math.max(5_800, band.toMHz()))
            }) {
                List<Double> other = thresholdsDbm(ruleSet, Band.ofMegahertz(end, end), exposure);
                if (IntStream.range(0, own.size())
                        .anyMatch(route -> Agreement.between(
                                printed, own.get(route), (other.size() == own.size() ? other : own).get(route)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void share(Figure printed, List<Figure> thresholds) {
        boolean agrees = thresholds.stream()
                .anyMatch(threshold -> DoubleStream.of(-threshold.half(), 0, threshold.half())
                        .map(rounding -> threshold.unit().toBase(threshold.value() + rounding))
                        .anyMatch(limit -> follows(
                                printed,
                                dBm -> Recomputed.factor(dBm - limit),
                                dBm -> Recomputed.factor(dBm - limit))));
        if (!findings.reproduces(Quantity.EXEMPTION, agrees)) {
            double limit = thresholds.getFirst().base();
            double expected = Recomputed.factor(Collections.max(powersDbm(recomputed)) + recomputed.dutyDb() - limit);
            findings.add(
                    printed,
                    Quantity.EXEMPTION,
                    expected,
                    "It is not the power over the threshold.",
                    printed.base(),
                    expected);
        }
    }

    private void testValue(Figure printed) {
        Band band = row.mode().band();
        boolean agrees = Stream.<DoubleUnaryOperator>of(
                        milliwatts -> milliwatts, milliwatts -> Math.floor(milliwatts + 0.5), Math::ceil)
                .anyMatch(rounded -> follows(
                        printed,
                        dBm -> value(recomputed, rounded.applyAsDouble(Recomputed.factor(dBm)), band.fromMHz()),
                        dBm -> value(recomputed, rounded.applyAsDouble(Recomputed.factor(dBm)), band.toMHz())));
        double expected = value(recomputed, 0);
        if (!findings.reproduces(
                Quantity.EXEMPTION, agrees || Math.abs(printed.value() - Math.round(expected * 10) / 10.0) < 1e-9)) {
            findings.add(
                    printed,
                    Quantity.EXEMPTION,
                    expected,
                    causes.of(printed, recomputed, any -> offset -> value(any, offset)),
                    printed.value() / testLimit(),
                    expected / testLimit());
        }
    }

    /** Only a pass that no power of the row allows is a finding: "SAR test required: no" also means exempt. */
    private void verdict(List<Figure> thresholds) {
        double lowest = Collections.min(powersDbm(recomputed)) + recomputed.dutyDb();
        double ratio = thresholds.isEmpty()
                ? value(recomputed, 0) / (testLimit() + 0.25)
                : Recomputed.factor(lowest
                        - thresholds.stream().mapToDouble(Figure::base).max().orElseThrow()
                        - 0.1);
        for (TableCell cell : row.cells(Meaning.VERDICT)) {
            if (row.cells(Meaning.LIMIT).isEmpty()
                    && findings.ratio() > 1
                    && ratio > 1
                    && Cells.fold(cell.text()).matches("(pass|compl|exempt|exclu).*")) {
                findings.verdict(cell, true);
            }
        }
    }

    /** Whether the figure lies between two formulas of a power that the row gives or that follows from it. */
    private boolean follows(Figure printed, DoubleUnaryOperator low, DoubleUnaryOperator high) {
        Stream<Candidate> calculated = powersDbm(recomputed).stream()
                .flatMap(power -> recomputed.offsets().stream()
                        .flatMap(offset -> Stream.of(0.0, recomputed.dutyDb())
                                .map(duty -> new Candidate(power + duty + offset.decibels(), offset.roundingDb()))));
        // A wrong conversion to mW is a finding of its own, and what follows from it no second one.
        Stream<Candidate> converted = row.columns().stream()
                .filter(column -> column.meaning().role() == Meaning.Role.POWER
                        && column.unit().linear())
                .flatMap(column -> row.figures(column.meaning()).stream()
                        .filter(figure -> figure.unit().linear()))
                .max(Comparator.comparingDouble(Figure::base))
                .map(figure -> new Candidate(figure.base(), 0))
                .stream();
        // With no gain given, the mode is the radiated power, and the conducted one is only printed.
        Stream<Candidate> conducted = Stream.of(Meaning.CONDUCTED, Meaning.TUNE_UP)
                .filter(meaning -> !recomputed.result().conducted())
                .flatMap(meaning -> row.figures(meaning).stream())
                .map(figure -> new Candidate(figure.upper(), figure.roundingDb()));
        return Stream.of(calculated, converted, conducted)
                .flatMap(powers -> powers)
                .anyMatch(power -> Agreement.between(
                        printed,
                        low.applyAsDouble(power.decibels() - power.roundingDb()),
                        high.applyAsDouble(power.decibels() + power.roundingDb())));
    }

    private double testLimit() {
        return row.figures(Meaning.TEST_LIMIT).stream()
                .mapToDouble(Figure::value)
                .filter(limit -> limit > 0)
                .min()
                .orElse(3);
    }

    private List<Double> thresholdsDbm(String ruleSet, Band band, Exposure exposure) {
        return rules.get(ruleSet).thresholdsMw(band, exposure.of(row.mode())).stream()
                .map(Unit.MW::toBase)
                .toList();
    }

    /** The powers that the rules compare: conducted, EIRP and ERP. */
    private static List<Double> powersDbm(Recomputed row) {
        ModeResult result = row.result();
        return row.row().mode().gainUnknown()
                ? List.of(result.conductedDbm())
                : List.of(result.conductedDbm(), result.eirpDbm(), result.eirpDbm() - Unit.DIPOLE_DB);
    }

    private static double value(Recomputed row, double offsetDb) {
        return value(
                row,
                Recomputed.factor(row.result().conductedDbm() + row.dutyDb() + offsetDb),
                row.row().mode().band().toMHz());
    }

    private static double value(Recomputed row, double milliwatts, double megahertz) {
        return milliwatts / Math.max(5, 10 * row.distanceCm()) * Math.sqrt(megahertz / 1000);
    }
}
