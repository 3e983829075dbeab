package dev.farfield.documents.check;

import dev.farfield.core.device.Environment;
import dev.farfield.core.quantity.Band;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.table.figures.Figure;
import dev.farfield.documents.table.headings.Column;
import dev.farfield.documents.table.headings.Dimension;
import dev.farfield.documents.table.headings.MarketWords;
import dev.farfield.documents.table.headings.Meaning;
import dev.farfield.documents.table.headings.Unit;
import dev.farfield.documents.table.source.Cells;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Judges printed limits against the rule sets. */
final class LimitCheck {
    private static final double FREE_SPACE = 1200 * Math.PI;
    private static final List<Double> USUAL_MHZ = List.of(2_450.0, 5_800.0, 100.0, 28_000.0);

    private final RuleBook rules;
    private final List<Band> bands;
    private final boolean report;
    private final Map<String, List<String>> marketsByHeading = new HashMap<>();

    /** A report may take the limit of any channel in a band. A sheet of inputs is held to the strictest. */
    LimitCheck(RuleBook rules, List<Recomputed> rows, boolean report) {
        this.report = report;
        this.rules = rules;
        this.bands = rows.stream()
                .map(row -> row.row().mode().band())
                .distinct()
                .limit(30)
                .toList();
    }

    /** The rule sets that a column is judged by: those that its heading names, or else the table's. */
    List<String> ruleSets(Column column, Recomputed row) {
        List<String> named = marketsByHeading.computeIfAbsent(column.heading().text(), MarketWords::in);
        if (named.isEmpty()) {
            return row.ruleSets();
        }
        return named.stream()
                .map(id -> row.ruleSets().stream()
                        .filter(own -> family(own).equals(family(id)))
                        .findFirst()
                        .orElse(id))
                .toList();
    }

    /** The row's limits in that dimension, one per rule set that has any at its frequency. */
    List<Double> limits(List<String> ruleSets, Dimension dimension, Recomputed row) {
        return ruleSets.stream()
                .map(id -> limit(
                        id,
                        dimension,
                        row.row().mode().band(),
                        row.row().exposure().environment()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The limits at which the row's ratio is 1, as power densities. */
    List<Double> governing(List<String> ruleSets, Recomputed row) {
        return ruleSets.stream()
                .map(id -> rules.get(id)
                        .limitIn(row.row().mode().band(), row.row().exposure().environment()))
                .flatMap(Optional::stream)
                .map(Limit::equivalentMwCm2)
                .toList();
    }

    /** The first rule set whose limit the figure is. */
    Optional<String> matching(Figure printed, Recomputed row) {
        Environment environment = row.row().exposure().environment();
        return ruleSets(printed.cell().column(), row).stream()
                .filter(id -> row.row().bands().stream()
                        .anyMatch(band -> is(printed, id, band, environment)
                                || (report && isWithin(printed, id, band, environment))))
                .findFirst();
    }

    String cause(Figure printed, Recomputed row) {
        String id = ruleSets(printed.cell().column(), row).getFirst();
        Band band = row.row().mode().band();
        Environment environment = row.row().exposure().environment();
        Environment otherTier = environment == Environment.GENERAL ? Environment.OCCUPATIONAL : Environment.GENERAL;
        if (is(printed, id, band, otherTier)) {
            return "It is the limit of the other tier: " + otherTier.label().toLowerCase(Locale.ROOT) + ".";
        }
        for (Unit unit : List.of(Unit.W_M2, Unit.MW_CM2)) {
            if (printed.unit().dimension() == Dimension.DENSITY
                    && unit != printed.unit()
                    && is(LikelyCauses.in(unit, printed), id, band, environment)) {
                return LikelyCauses.unitCause(unit, printed.unit());
            }
        }
        for (Column column : row.row().columns()) {
            if (column.meaning().role() == Meaning.Role.POWER
                    && printed.value() != 1
                    && row.row()
                            .text()
                            .cell(column.index())
                            .equals(printed.cell().text())) {
                return "It repeats the power column " + Cells.quote(column.title()) + ".";
            }
        }
        if (is(printed, id, Band.ofMegahertz(band.toMHz(), band.toMHz()), environment)) {
            return "It is the limit of another frequency: the top of the band, where the strictest one counts.";
        }
        Optional<String> frequency = Stream.concat(
                        bands.stream(), USUAL_MHZ.stream().map(mhz -> Band.ofMegahertz(mhz, mhz)))
                .filter(other -> is(printed, id, other, environment))
                .findFirst()
                .map(other -> "It is the limit of another frequency, such as " + other + ".");
        Optional<String> market = rules.ids().stream()
                .filter(other -> is(printed, other, band, environment))
                .findFirst()
                .map(other -> "It is the limit of another rule set, such as " + other
                        + ". If the table is meant for that one, choose it.");
        boolean exact = frequency.isPresent()
                && (market.isEmpty()
                        || printed.half() >= 0.005
                        || bands.stream().anyMatch(other -> is(printed, id, other, environment)));
        return exact
                ? frequency.get()
                : market.orElse(
                        "It is not the limit of " + id + " at " + band + ", nor that of another tier or rule set.");
    }

    private boolean isWithin(Figure printed, String ruleSet, Band band, Environment environment) {
        List<Double> ends = Stream.of(band.fromMHz(), band.toMHz())
                .flatMap(end ->
                        limit(ruleSet, printed.unit().dimension(), Band.ofMegahertz(end, end), environment).stream())
                .toList();
        return ends.size() == 2 && printed.half() < 0.5 && Agreement.between(printed, ends.getFirst(), ends.getLast());
    }

    private boolean is(Figure printed, String ruleSet, Band band, Environment environment) {
        return limit(ruleSet, printed.unit().dimension(), band, environment)
                .filter(limit -> {
                    // A bare 1 is the limit above 1500 MHz, not 0.55 rounded.
                    boolean roundedFar = printed.half() >= 0.5 && printed.base() > 1.12 * limit;
                    return !roundedFar && Agreement.with(LikelyCauses.in(printed.unit(), printed), limit);
                })
                .isPresent();
    }

    private Optional<Double> limit(String ruleSet, Dimension dimension, Band band, Environment environment) {
        return rules.get(ruleSet).limitIn(band, environment).map(limit -> switch (dimension) {
            case ELECTRIC ->
                Objects.requireNonNullElse(limit.eFieldVm(), Math.sqrt(limit.equivalentMwCm2() * FREE_SPACE));
            case MAGNETIC ->
                Objects.requireNonNullElse(limit.hFieldAm(), 10 * Math.sqrt(limit.equivalentMwCm2() / FREE_SPACE));
            default -> Objects.requireNonNullElse(limit.densityMwCm2(), limit.equivalentMwCm2());
        });
    }

    private static String family(String ruleSet) {
        return ruleSet.replaceFirst("-.*", "");
    }
}
