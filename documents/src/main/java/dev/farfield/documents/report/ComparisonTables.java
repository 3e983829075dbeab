package dev.farfield.documents.report;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.comparison.MarketChange;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables that set two revisions side by side. */
final class ComparisonTables {

    private ComparisonTables() {}

    /** Takes whether the passes hold; those of a draft or an out-of-date revision are not set off. */
    static void results(Outline out, List<MarketChange> markets, Result before, Result after, boolean hold) {
        TableBuilder<MarketChange> table =
                new TableBuilder<>(markets).text("Market", market -> MarketName.of(market.edition()));
        side(table, "Before", before, hold);
        side(table, "After", after, hold);
        table.number("Change\n(dB)", market -> signed(market.changeDb()))
                .write(
                        out,
                        "Results in each market",
                        "Totals are in percent of the limit or, for an exemption, of its threshold.");
    }

    private static void side(TableBuilder<MarketChange> table, String heading, Result result, boolean hold) {
        Function<MarketChange, Optional<Assessment>> in =
                market -> result.assessment(market.edition().id());
        table.add(
                        Column.text(heading, 2),
                        market -> in.apply(market)
                                .map(each -> hold ? Words.cell(each.verdict()) : Words.modeCell(each.verdict()))
                                .orElse(Cell.of("Not assessed")))
                .number(
                        "Total\n(%)",
                        market -> Words.percent(
                                in.apply(market).map(Assessment::totalRatio).orElse(null)))
                .number(
                        "Stimulation\n(%)",
                        market -> Words.percent(in.apply(market)
                                .map(Assessment::stimulationRatio)
                                .orElse(null)))
                .number(
                        "Minimum\ndistance (cm)",
                        market -> Words.centimetres(in.apply(market)
                                .filter(Assessed::hasMinimumDistance)
                                .map(Assessment::minDistanceCm)
                                .orElse(null)));
    }

    static void inputs(Outline out, List<Change> changes) {
        new TableBuilder<>(changes)
                .text("Item", Change::subject)
                .text("Change", ComparisonTables::what)
                .text("Before", Change::before)
                .text("After", Change::after)
                .write(out, "Inputs that were added, removed or changed", "");
    }

    private static String what(Change change) {
        return switch (change.kind()) {
            case ADDED -> change.field().isEmpty() ? "Added" : change.field() + " added";
            case REMOVED -> change.field().isEmpty() ? "Removed" : change.field() + " removed";
            case CHANGED -> change.field();
        };
    }

    static String signed(@Nullable Double decibels) {
        return (decibels != null && decibels >= 0.005 ? "+" : "") + Words.decibels(decibels);
    }
}
