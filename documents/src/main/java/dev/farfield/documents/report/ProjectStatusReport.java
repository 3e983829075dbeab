package dev.farfield.documents.report;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import dev.farfield.documents.report.layout.Tone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a project stands on one day. Texts may be empty.
 *
 * @param lines one for each device and each market that it needs
 */
public record ProjectStatusReport(
        Letterhead letterhead,
        String project,
        String customer,
        String owner,
        @Nullable LocalDate dueDate,
        String notes,
        List<Line> lines,
        LocalDate date) {

    /**
     * One device in one market.
     *
     * @param review how the revision stands, such as "Passes as a draft"
     * @param settled whether the revision is approved and up to date
     * @param verdict null where the revision was never assessed in this market
     * @param cause the mode to look at first
     * @param doubts sentences on why the revision is out of date, on an approved one behind it, and on the certification
     */
    public record Line(
            String model,
            String revision,
            String review,
            boolean settled,
            String market,
            @Nullable Verdict verdict,
            @Nullable Double totalRatio,
            String cause,
            String certification,
            List<String> doubts) {}

    public Document document() {
        Outline out = new Outline();
        out.section("Status");
        out.add(status());
        out.facts(
                new Fact("Customer", customer),
                new Fact("Owner", owner),
                new Fact("Due", dueDate == null ? "No date set" : dueDate + (dueDate.isBefore(date) ? " (past)" : "")),
                new Fact("Notes", notes));
        List<String> open = lines.stream()
                .flatMap(ProjectStatusReport::openPoints)
                .distinct()
                .toList();
        if (!open.isEmpty()) {
            out.section("Open points");
            out.bullets(open);
        }
        if (!lines.isEmpty()) {
            out.section("Devices and markets");
            table(out);
        }
        return new Document(letterhead, "Project status", project, "As of " + date, false, out.blocks());
    }

    private Panel status() {
        if (lines.isEmpty()) {
            return new Panel(Tone.NEUTRAL, "Nothing to assess", "The project has no device with a market yet.");
        }
        long failing = count(Verdict.FAIL);
        long passing = count(Verdict.PASS);
        String text = "Of " + Words.count(lines.size(), "assessment") + " that the project needs: " + passing
                + " passing, " + failing + " failing, " + count(Verdict.NEEDS_TESTING) + " needing testing and "
                + count(null) + " not assessed.";
        if (failing > 0) {
            return new Panel(Tone.BAD, "Failing", text);
        }
        if (passing < lines.size()) {
            return new Panel(Tone.WARNING, "Compliance not yet shown", text);
        }
        if (!lines.stream().allMatch(Line::settled)) {
            return new Panel(Tone.WARNING, "Passes, but not all on a current approval", text);
        }
        return new Panel(Tone.GOOD, "All pass and are approved", text);
    }

    private long count(@Nullable Verdict verdict) {
        return lines.stream().filter(line -> line.verdict() == verdict).count();
    }

    private static Stream<String> openPoints(Line line) {
        String device = line.model() + ", revision " + line.revision();
        String cause = line.cause().isEmpty() ? "." : "; look first at " + line.cause() + ".";
        List<String> points = new ArrayList<>();
        if (line.verdict() == null) {
            points.add(device + " has not been assessed for " + line.market() + ".");
        } else if (line.verdict() == Verdict.FAIL) {
            points.add(device + " fails in " + line.market() + cause);
        } else if (line.verdict() == Verdict.NEEDS_TESTING) {
            points.add(device + " needs testing for " + line.market() + cause);
        }
        if (!line.settled()) {
            points.add(device + " has no current approval.");
        }
        line.doubts().forEach(doubt -> points.add(device + ": " + doubt));
        return points.stream();
    }

    private static Cell verdict(Line line) {
        Verdict verdict = line.verdict();
        if (verdict == null) {
            return new Cell("Not assessed", Tone.WARNING);
        }
        return verdict == Verdict.PASS && !line.settled() ? Cell.of("Pass, no current approval") : Words.cell(verdict);
    }

    private void table(Outline out) {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {

            rows.add(Row.of(line.model(), line.revision(), line.review(), line.market())
                    .and(verdict(line))
                    .and(
                            Words.percent(line.totalRatio()),
                            line.certification().isEmpty() ? Words.NONE : line.certification()));
        }
        out.table(
                "Each device in each market it needs",
                List.of(
                        Column.text("Device", 22),
                        Column.text("Rev.", 5),
                        Column.text("Standing", 13),
                        Column.text("Market", 20),
                        Column.text("Verdict", 13),
                        Column.number("Total (%)", 9),
                        Column.text("Certification", 20)),
                rows);
        out.note(
                "Verdicts are the worse of the record and today. Totals are in percent of the limit or, for an exemption, of its threshold.");
    }
}
