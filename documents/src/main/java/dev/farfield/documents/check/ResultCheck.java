package dev.farfield.documents.check;

import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.figures.TableCell;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.rows.TableRow;
import dev.farfield.documents.table.source.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks a row's exposure, limit, and what is calculated from the two. Those are judged against the printed limit, and
 * the printed limit against the rule set, so that a wrong limit is one finding.
 */
final class ResultCheck {
    private static final Pattern FAILS = Pattern.compile("fail|^no\\b|\\bnot\\b|non-?compl|exceed|^ng$|^f$");
    private static final Pattern PASSES = Pattern.compile("pass|compl|^ok$|^yes$|^p$|meets");

    private final Recomputed recomputed;
    private final TableRow row;
    private final RowFindings findings;
    private final LikelyCauses causes;
    private final LimitCheck limits;
    private final List<Figure> printedLimits;
    private final List<Figure> exposures;
    private final List<Figure> rightExposures = new ArrayList<>();

    ResultCheck(Recomputed recomputed, RowFindings findings, LikelyCauses causes, LimitCheck limits) {
        this.recomputed = recomputed;
        this.row = recomputed.row();
        this.findings = findings;
        this.causes = causes;
        this.limits = limits;
        this.printedLimits = row.figures(Meaning.LIMIT).stream()
                .filter(limit -> limit.value() > 0)
                .toList();
        this.exposures = Stream.concat(row.figures(Meaning.DENSITY).stream(), row.figures(Meaning.FIELD).stream())
                .toList();
    }

    /** Takes whether to judge the limit: one printed for the whole table needs judging only until it is found wrong. */
    void run(Predicate<TableCell> unjudged) {
        exposures.forEach(this::exposure);
        row.figures(Meaning.LIMIT).stream()
                .filter(limit -> unjudged.test(limit.cell()))
                .forEach(this::limit);
        // An exemption table's ratio and verdict are of power to threshold, which is another calculation.
        boolean outside = row.columns().stream()
                .anyMatch(column -> column.heading().words().startsWith("outside"));
        boolean exemption = printedLimits.isEmpty()
                && (outside
                        || row.exposure().portable()
                        || !row.cells(Meaning.THRESHOLD).isEmpty()
                        || !row.cells(Meaning.TEST_VALUE).isEmpty()
                        || row.columns().stream()
                                .anyMatch(column -> column.meaning() == Meaning.IGNORED
                                        && column.heading().unit().dimension() == Dimension.POWER));
        row.figures(Meaning.MIN_DISTANCE).forEach(this::distance);
        if (!exemption) {
            row.figures(Meaning.RATIO).forEach(this::ratio);
            row.figures(Meaning.MARGIN).forEach(this::margin);
            row.cells(Meaning.VERDICT).forEach(this::verdict);
        }
    }

    private void exposure(Figure printed) {
        Dimension dimension = printed.unit().dimension();
        if (findings.reproduces(
                Quantity.DENSITY, recomputed.explains(printed, offset -> recomputed.exposure(dimension, offset)))) {
            rightExposures.add(printed);
            return;
        }
        String cause = causes.of(printed, recomputed, any -> offset -> any.exposure(dimension, offset));
        findings.add(
                printed,
                dimension == Dimension.DENSITY ? Quantity.DENSITY : Quantity.FIELD,
                recomputed.exposure(dimension, 0),
                cause,
                findings.ratio() * density(printed) / density(0));
    }

    private void limit(Figure printed) {
        List<Double> right = limits.limits(
                limits.ruleSets(printed.cell().column(), recomputed),
                printed.unit().dimension(),
                recomputed);
        if (!right.isEmpty()
                && !findings.reproduces(
                        Quantity.LIMIT, limits.matching(printed, recomputed).isPresent())) {
            double own = density(0) / recomputed.asDensity(printed.unit().dimension(), right.getFirst());
            findings.add(
                    printed,
                    Quantity.LIMIT,
                    right.getFirst(),
                    limits.cause(printed, recomputed),
                    density(0) / density(printed),
                    own);
        }
    }

    private void ratio(Figure printed) {
        List<Double> against = limitsFor(printed);
        List<Figure> distances = row.figures(Meaning.MIN_DISTANCE);
        if (against.isEmpty()) {
            return;
        }
        // Beside a limit in cm, the percentage is the minimum distance over that limit.
        boolean ofDistance = !distances.isEmpty()
                && row.cells(Meaning.DISTANCE).stream()
                        .anyMatch(cell -> cell.column().heading().words().contains("limit"));
        boolean ofFields = ofDistance
                || printedLimits.stream().anyMatch(limit -> limit.unit().dimension() != Dimension.DENSITY);
        boolean unitless = printed.cell().column().heading().unit() == Unit.NONE && printed.unit() == Unit.FRACTION;
        boolean agrees = (ofDistance
                        && distances.stream()
                                .anyMatch(each -> Agreement.between(
                                        printed,
                                        (each.base() - each.unit().toBase(each.half())) / recomputed.distanceCm(),
                                        (each.base() + each.unit().toBase(each.half())) / recomputed.distanceCm())))
                || follows(printed, against, rightExposures, (density, limit) -> density / limit)
                || (ofFields
                        && follows(printed, against, rightExposures, (density, limit) -> Math.sqrt(density / limit)))
                || (unitless
                        && printed.value() > 1
                        && follows(printed, against, rightExposures, (density, limit) -> 100 * density / limit));
        if (findings.reproduces(Quantity.RATIO, agrees)) {
            return;
        }
        double limit = against.getFirst();
        double power = ofDistance ? 0.5 : 1;
        String cause = causes.of(
                printed, recomputed, any -> offset -> Math.pow(any.exposure(Dimension.DENSITY, offset) / limit, power));
        if (cause.equals(LikelyCauses.UNKNOWN)
                && follows(printed, against, exposures, (density, each) -> density / each)) {
            cause = "It is calculated from the printed exposure, which is wrong.";
        } else if (cause.equals(LikelyCauses.UNKNOWN)
                && !printedLimits.isEmpty()
                && Agreement.with(printed, density(0))) {
            cause = "It repeats the power density, as if the limit were 1 mW/cm².";
        }
        findings.add(
                printed,
                Quantity.RATIO,
                Math.pow(density(0) / limit, power),
                cause,
                Math.pow(printed.base(), 1 / power));
    }

    private void distance(Figure printed) {
        List<Double> against = limitsFor(printed);
        if (against.isEmpty()) {
            return;
        }
        double limit = against.getFirst();
        double expected = minimumCm(recomputed, density(0), limit);
        double lastDigitCm = printed.unit().toBase(2 * printed.half());
        // Rounding a distance up, or stating 20 cm for less, is right.
        boolean roundedUp = printed.base() >= expected
                && (printed.base() - expected < lastDigitCm
                        || printed.base() == 20
                        || printed.base() == recomputed.distanceCm());
        boolean follows =
                follows(printed, against, rightExposures, (density, each) -> minimumCm(recomputed, density, each));
        if (follows ? findings.reproduces(Quantity.DISTANCE, true) : findings.agrees(roundedUp)) {
            return;
        }
        String cause = Agreement.with(printed, recomputed.distanceCm() * density(0) / limit)
                ? "The distance was scaled by the ratio; it goes with its square root."
                : causes.of(
                        printed,
                        recomputed,
                        any -> offset -> minimumCm(any, any.exposure(Dimension.DENSITY, offset), limit));
        findings.add(
                printed, Quantity.DISTANCE, expected, cause, Math.pow(printed.base() / recomputed.distanceCm(), 2));
    }

    /** A margin that follows from a wrong printed figure is no second mistake. Either sign is accepted. */
    private void margin(Figure printed) {
        List<Double> against = limitsFor(printed);
        if (against.isEmpty()) {
            return;
        }
        Formula margin = switch (printed.unit().dimension()) {
            case DECIBELS -> (density, limit) -> Unit.NUMERIC.toBase(limit / density);
            case LENGTH -> (density, limit) -> recomputed.distanceCm() - minimumCm(recomputed, density, limit);
            case PART -> (density, limit) -> 1 - density / limit;
            default -> (density, limit) -> limit - density;
        };
        boolean agrees = follows(printed, against, exposures, margin)
                || follows(printed, against, exposures, (density, limit) -> -margin.of(density, limit))
                || (printed.unit().dimension() == Dimension.LENGTH
                        && row.figures(Meaning.MIN_DISTANCE).stream()
                                .anyMatch(each -> Agreement.with(printed, recomputed.distanceCm() - each.base())));
        if (!findings.agrees(agrees)) {
            double limit = against.getFirst();
            String cause = causes.of(
                    printed, recomputed, any -> offset -> margin.of(any.exposure(Dimension.DENSITY, offset), limit));
            findings.add(
                    printed,
                    Quantity.MARGIN,
                    margin.of(density(0), limit),
                    cause,
                    printed.value() >= 0 ? Math.min(findings.ratio(), 1) : Math.max(findings.ratio(), 2));
        }
    }

    private void verdict(TableCell cell) {
        if (findings.ratio() > 0) {
            saysPass(cell).ifPresent(passes -> findings.verdict(cell, passes));
        }
    }

    /** Empty where the cell is no verdict. */
    static Optional<Boolean> saysPass(TableCell cell) {
        String text = Cells.fold(cell.text());
        return FAILS.matcher(text).find()
                ? Optional.of(false)
                : PASSES.matcher(text).find() ? Optional.of(true) : Optional.empty();
    }

    /** Whether the figure is the formula of the calculated or a printed exposure, and any of the limits. */
    private boolean follows(Figure printed, List<Double> against, List<Figure> printedExposures, Formula formula) {
        return against.stream()
                .anyMatch(limit -> recomputed.explains(printed, offset -> formula.of(density(offset), limit))
                        || printedExposures.stream()
                                .anyMatch(each -> Agreement.with(printed, formula.of(density(each), limit))));
    }

    /** The limits that a figure may be calculated against, as power densities: the nearest printed one first, the rule sets' last. */
    private List<Double> limitsFor(Figure printed) {
        Column column = printed.cell().column();
        List<String> ruleSets = limits.ruleSets(column, recomputed);
        List<Figure> nearest = printedLimits.stream()
                .sorted(Comparator.comparing(
                                (Figure limit) -> !limits.ruleSets(limit.cell().column(), recomputed)
                                        .equals(ruleSets))
                        .thenComparingInt(limit ->
                                Math.abs(column.index() - limit.cell().column().index()) * 2
                                        + (limit.cell().column().index() > column.index() ? 1 : 0)))
                .toList();
        List<Double> against =
                new ArrayList<>(nearest.stream().map(this::density).toList());
        against.addAll(limits.limits(ruleSets, Dimension.DENSITY, recomputed));
        against.addAll(limits.governing(ruleSets, recomputed));
        for (Figure limit : nearest) {
            Dimension dimension = limit.unit().dimension();
            limits.limits(limits.ruleSets(limit.cell().column(), recomputed), dimension, recomputed)
                    .forEach(each -> against.add(recomputed.asDensity(dimension, each)));
            // The unrounded limit behind a printed one may be that of another rule set, which is that figure's own
            // finding.
            if (limit.half() < 0.01 * limit.value()) {
                against.add(recomputed.asDensity(dimension, limit.unit().toBase(limit.value() - limit.half())));
                against.add(recomputed.asDensity(dimension, limit.unit().toBase(limit.value() + limit.half())));
            }
        }
        return against;
    }

    private double density(double offsetDb) {
        return recomputed.exposure(Dimension.DENSITY, offsetDb);
    }

    private double density(Figure printed) {
        return recomputed.asDensity(printed.unit().dimension(), printed.base());
    }

    private static double minimumCm(Recomputed row, double density, double limit) {
        return row.distanceCm() * Math.sqrt(density / limit);
    }

    private interface Formula {
        double of(double densityMwCm2, double limitMwCm2);
    }
}
