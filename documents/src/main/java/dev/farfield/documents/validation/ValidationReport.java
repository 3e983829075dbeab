package dev.farfield.documents.validation;

import dev.farfield.core.rules.Confirmation;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.Table.Cell;
import dev.farfield.documents.report.layout.Table.Column;
import dev.farfield.documents.report.layout.Table.Row;
import dev.farfield.documents.report.layout.Tone;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The record of a validation run, for the lab's ISO/IEC 17025 file. */
public record ValidationReport(Letterhead letterhead, Validation validation, String softwareVersion, String runBy) {

    public Document document() {
        Outline out = new Outline();
        out.section("Conclusion");
        out.add(
                validation.agrees()
                        ? new Panel(Tone.GOOD, "Every value agrees", validation.summary())
                        : new Panel(
                                Tone.BAD,
                                "Some values differ",
                                validation.summary()
                                        + " Do not rely on this installation until the differences are explained."));
        String time = validation
                .at()
                .truncatedTo(ChronoUnit.SECONDS)
                .toString()
                .replace('T', ' ')
                .replace("Z", " UTC");
        out.facts(
                new Fact("Software", "Farfield " + softwareVersion),
                new Fact(
                        "Platform",
                        "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                                + System.getProperty("os.arch")),
                new Fact("Run by", runBy),
                new Fact("Run at", time));
        scope(out);
        overview(out);
        tables(out);
        out.section("Expected and obtained values");
        validation.outcomes().forEach(outcome -> values(out, outcome));
        return new Document(
                letterhead,
                "Software validation",
                "Farfield " + softwareVersion,
                "Run of " + time,
                false,
                out.blocks());
    }

    private static void scope(Outline out) {
        out.section("What this run shows");
        out.bullets(
                List.of(
                        "The reference cases ship with Farfield and were evaluated on this installation when this report was made.",
                        "Their expected values are model-computed from the rules’ formulas, not measured. Where a published"
                                + " document covers a case, its source says what that document printed. Numbers must agree within "
                                + ExpectedValues.TOLERANCE + "; words must be equal.",
                        "The exemption thresholds are published figures. The value obtained must round to the one printed.",
                        "Agreement shows that the software calculates as specified for these cases. It does not show that a rule"
                                + " table matches its standard, and it supports the lab’s own validation without replacing it."));
    }

    private void overview(Outline out) {
        out.section("Cases");
        out.table(
                "Each case, its source and its outcome",
                List.of(
                        Column.text("Case", 22),
                        Column.text("Source", 58),
                        Column.number("Values that agree", 10),
                        Column.text("Outcome", 11)),
                validation.outcomes().stream()
                        .map(each -> Row.of(
                                        each.name(),
                                        each.source(),
                                        each.agreeing() + " of " + each.checks().size())
                                .and(outcome(each.agrees())))
                        .toList());
    }

    private void tables(Outline out) {
        out.section("Confirmation status of the rule tables");
        out.lead(Stream.of(Confirmation.values())
                .map(each -> each.label() + ": " + each.meaning().toLowerCase(Locale.ROOT) + ".")
                .collect(Collectors.joining(" ")));
        List<Row> rows = new ArrayList<>();
        for (RuleSet rules : validation.ruleSets()) {
            for (RuleTable table : rules.tables()) {
                boolean open = table.needsCheck() && table.check() == null;
                rows.add(Row.of(rules.edition().name(), table.title(), table.clause())
                        .and(new Cell(table.status(), open ? Tone.WARNING : Tone.NEUTRAL)));
            }
        }
        out.table(
                "Rule tables in this installation",
                List.of(
                        Column.text("Rules", 15),
                        Column.text("Table", 29),
                        Column.text("Clause", 28),
                        Column.text("Status", 28)),
                rows);
    }

    private static void values(Outline out, CaseOutcome outcome) {
        out.table(
                outcome.name(),
                List.of(
                        Column.text("Quantity", 55),
                        Column.number("Expected", 17),
                        Column.number("Obtained", 17),
                        Column.text("Outcome", 11)),
                outcome.checks().stream()
                        .map(check -> Row.of(check.quantity(), check.expected(), check.obtained())
                                .and(outcome(check.agrees())))
                        .toList());
    }

    private static Cell outcome(boolean agrees) {
        return agrees ? Cell.of("Agrees") : new Cell("Differs", Tone.BAD);
    }
}
