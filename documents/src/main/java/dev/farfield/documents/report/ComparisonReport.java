package dev.farfield.documents.report;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.comparison.Comparison;
import dev.farfield.core.comparison.MarketChange;
import dev.farfield.core.comparison.Prompt;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Two revisions side by side: what changed, and what that did to the result in each market. */
public record ComparisonReport(Letterhead letterhead, Side before, Side after, LocalDate date) {

    private static final String NOT_ASSESSED = "Not assessed";

    /**
     * One of the two revisions.
     *
     * @param state its review state in words
     * @param approved whether it has ever been approved; otherwise the comparison is a draft
     */
    public record Side(Device device, Result result, String state, boolean approved) {}

    public Document document() {
        Comparison comparison = Comparison.of(before.device(), before.result(), after.device(), after.result());
        Outline out = new Outline();
        out.section("Conclusion");
        Verdict was = before.result().verdict();
        Verdict now = after.result().verdict();
        out.add(new Panel(
                Words.tone(now),
                was == now ? "Verdict unchanged: " + now.label() : was.label() + " → " + now.label(),
                conclusion(comparison)));
        out.facts(new Fact("Before", described(before)), new Fact("After", described(after)));
        results(out, comparison.markets());
        causes(out, comparison.markets());
        inputs(out, comparison.changes());
        if (!comparison.prompts().isEmpty()) {
            out.section("Points for an existing certification");
            out.lead(
                    "These changes usually matter to a certification. They are for the engineer to weigh, not a ruling.");
            out.bullets(comparison.prompts().stream().map(Prompt::message).toList());
        }
        boolean draft = !before.approved() || !after.approved();
        return new Document(letterhead, "Revision comparison", subject(), "Compared on " + date, draft, out.blocks());
    }

    private String subject() {
        Identity was = before.device().identity();
        Identity now = after.device().identity();
        return was.model().equals(now.model())
                ? now.model() + ", revision " + was.revision() + " to " + now.revision()
                : Words.revision(before.device()) + " to " + Words.revision(after.device());
    }

    private static String described(Side side) {
        return Words.revision(side.device()) + " (" + side.state().toLowerCase(Locale.ROOT) + "), at "
                + side.device().exposure().distance();
    }

    private static String conclusion(Comparison comparison) {
        List<String> moved = comparison.markets().stream()
                .filter(market -> !verdict(market.before()).equals(verdict(market.after())))
                .map(market -> MarketName.inSentence(market.edition()))
                .toList();
        int count = comparison.changes().size();
        return (count == 0
                        ? "No input differs. "
                        : Words.count(count, "input") + (count == 1 ? " differs. " : " differ. "))
                + (moved.isEmpty()
                        ? "The verdict is the same in every market."
                        : "The verdict differs for " + Words.list(moved) + ".");
    }

    private static void results(Outline out, List<MarketChange> markets) {
        List<Row> rows = new ArrayList<>();
        for (MarketChange market : markets) {
            Row row = Row.of(MarketName.of(market.edition()));
            for (Summary side : Arrays.<@Nullable Summary>asList(market.before(), market.after())) {
                row = row.and(verdict(side))
                        .and(
                                Words.percent(side == null ? null : side.totalRatio()),
                                Words.centimetres(
                                        side == null || side.basis() != Basis.MPE ? null : side.minDistanceCm()));
            }
            rows.add(row.and(signed(market.changeDb())));
        }
        out.table(
                "Results in each market",
                List.of(
                        Column.text("Market", 26),
                        Column.text("Before", 13),
                        Column.number("Total\n(%)", 8),
                        Column.number("Minimum\ndistance (cm)", 12),
                        Column.text("After", 14),
                        Column.number("Total\n(%)", 8),
                        Column.number("Minimum\ndistance (cm)", 12),
                        Column.number("Change\n(dB)", 9)),
                rows);
        out.key("Totals are in percent of the limit or, closer than 20 cm, of the exemption threshold.");
    }

    private static void causes(Outline out, List<MarketChange> markets) {
        List<Row> rows = new ArrayList<>();
        for (MarketChange market : markets) {
            String name = market.edition().name();
            market.causes().forEach(cause -> rows.add(Row.of(name, cause.kind().label(), signed(cause.dB()))));
            if (market.causes().size() > 1) {
                rows.add(Row.of(name, "Whole change", signed(market.changeDb())).strongIf(true));
            }
        }
        if (!rows.isEmpty()) {
            out.section("Why the result moved");
            out.table(
                    "The change by cause; positive means more exposure",
                    List.of(Column.text("Rules", 30), Column.text("Cause", 55), Column.number("Change (dB)", 15)),
                    rows);
        }
    }

    private static void inputs(Outline out, List<Change> changes) {
        if (changes.isEmpty()) {
            return;
        }
        out.section("Changed inputs");
        out.table(
                "Inputs that were added, removed or changed",
                List.of(
                        Column.text("Item", 26),
                        Column.text("Change", 18),
                        Column.text("Before", 28),
                        Column.text("After", 28)),
                changes.stream()
                        .map(change ->
                                Row.of(change.subject(), what(change), orNone(change.before()), orNone(change.after())))
                        .toList());
    }

    private static String what(Change change) {
        return switch (change.kind()) {
            case ADDED -> change.field().isEmpty() ? "Added" : change.field() + " added";
            case REMOVED -> change.field().isEmpty() ? "Removed" : change.field() + " removed";
            case CHANGED -> change.field();
        };
    }

    private static String orNone(String text) {
        return text.isEmpty() ? Words.NONE : text;
    }

    private static Cell verdict(@Nullable Summary summary) {
        return summary == null ? Cell.of(NOT_ASSESSED) : Words.cell(summary.verdict());
    }

    private static String signed(@Nullable Double decibels) {
        return (decibels != null && decibels >= 0.005 ? "+" : "") + Words.decibels(decibels);
    }
}
