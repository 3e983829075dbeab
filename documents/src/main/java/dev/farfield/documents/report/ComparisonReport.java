package dev.farfield.documents.report;

import dev.farfield.core.comparison.Comparison;
import dev.farfield.core.comparison.MarketChange;
import dev.farfield.core.comparison.Prompt;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.Identity;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import dev.farfield.documents.report.layout.Tone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two revisions side by side: what changed, and what that did to the result in each market. */
public record ComparisonReport(Letterhead letterhead, Side before, Side after, LocalDate date) {

    /**
     * One of the two revisions.
     *
     * @param standing how it stands today, such as "Was approved, but would fail today"
     * @param cause why it is out of date; empty if it is not
     * @param approved whether it has ever been approved; otherwise the comparison is a draft
     * @param holds whether it is the approved revision, and not out of date
     */
    public record Side(Device device, Result result, String standing, String cause, boolean approved, boolean holds) {}

    public Document document() {
        Comparison comparison = Comparison.of(before.device(), before.result(), after.device(), after.result());
        Outline out = new Outline();
        out.section("Conclusion");
        Verdict was = before.result().verdict();
        Verdict now = after.result().verdict();
        for (Side side : List.of(before, after)) {
            if (!side.cause().isEmpty()) {
                out.add(new Panel(
                        Tone.WARNING,
                        Words.revision(side.device()) + " is out of date",
                        side.standing() + ". " + side.cause() + " The figures below are those that were recorded."));
            }
        }
        out.add(new Panel(
                now == Verdict.PASS && !after.holds() ? Tone.NEUTRAL : Words.tone(now),
                (was == now ? "Verdict unchanged: " + now.label() : was.label() + " → " + now.label())
                        + (after.approved() ? "" : ", as a draft")
                        + (after.cause().isEmpty() ? "" : ", as recorded"),
                conclusion(comparison)));
        out.facts(new Fact("Before", described(before)), new Fact("After", described(after)));
        ComparisonTables.results(
                out,
                comparison.markets(),
                before.result(),
                after.result(),
                before.cause().isEmpty() && after.holds());
        causes(out, comparison.markets());
        if (!comparison.changes().isEmpty()) {
            out.section("Changed inputs");
            ComparisonTables.inputs(out, comparison.changes());
        }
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
        return Words.revision(side.device()) + ". " + Words.sentence(side.standing());
    }

    private static String conclusion(Comparison comparison) {
        List<String> moved = comparison.markets().stream()
                .filter(market -> verdict(market.before()) != verdict(market.after()))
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

    private static void causes(Outline out, List<MarketChange> markets) {
        List<Row> rows = new ArrayList<>();
        for (MarketChange market : markets) {
            String name = market.edition().name();
            market.causes()
                    .forEach(
                            cause -> rows.add(Row.of(name, cause.kind().label(), ComparisonTables.signed(cause.dB()))));
            if (market.causes().size() > 1) {
                rows.add(Row.of(name, "Whole change", ComparisonTables.signed(market.changeDb()))
                        .strongIf(true));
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

    private static @Nullable Verdict verdict(@Nullable Summary summary) {
        return summary == null ? null : summary.verdict();
    }
}
