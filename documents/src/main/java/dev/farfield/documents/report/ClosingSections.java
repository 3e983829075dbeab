package dev.farfield.documents.report;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The end of an evaluation report: cautions, the manual's statement, what the report rests on, and who signed it. */
final class ClosingSections {

    private static final String SIMPLE_ACCEPTANCE =
            "Simple acceptance: a calculated value at or below its limit passes."
                    + " The tune-up tolerance is added to the power; no further allowance is made for measurement uncertainty.";

    private ClosingSections() {}

    static void write(Outline out, EvaluationReport report) {
        cautions(out, report.assessments());
        statement(out, report);
        basis(out, report.particulars());
        signOff(out, report.particulars());
    }

    static List<String> cautions(List<Assessment> assessments) {
        return Words.acrossMarkets(assessments, each -> each.cautions().stream().map(Caution::message));
    }

    private static void cautions(Outline out, List<Assessment> assessments) {
        out.section("Cautions");
        List<String> cautions = cautions(assessments);
        if (cautions.isEmpty()) {
            out.text("The evaluation raised no cautions.");
        } else {
            out.bullets(cautions);
        }
    }

    private static void statement(Outline out, EvaluationReport report) {
        out.section("Statement for the user manual");
        Exposure exposure = report.device().exposure();
        List<SeparationStatement> statements = SeparationStatement.of(exposure, report.assessments());
        statements.forEach(statement -> out.quote(statement.label(), statement.text()));
        SeparationStatement.withheld(report.assessments()).forEach(out::text);
        if (!statements.isEmpty()) {
            out.note("The distance is the evaluation distance, rounded up."
                    + (exposure.portable() ? "" : " A smaller calculated minimum distance does not replace it."));
        }
    }

    private static void basis(Outline out, Particulars particulars) {
        List<String> declared = new ArrayList<>();
        List<String> measured = new ArrayList<>();
        for (InputKind kind : InputKind.values()) {
            (particulars.measured().contains(kind) ? measured : declared).add(kind.label());
        }
        declared.addAll(List.of("frequency bands", "tune-up tolerance", "simultaneous operation", "conditions of use"));
        out.section("Decision rule and sources of data");
        out.facts(
                new Fact(
                        "Decision rule",
                        particulars.decisionRule().isBlank() ? SIMPLE_ACCEPTANCE : particulars.decisionRule()),
                new Fact(
                        "Declared by the customer",
                        listed(declared) + " The results hold only as far as these data do."),
                new Fact("Measured by the lab", measured.isEmpty() ? "" : listed(measured)),
                new Fact("Notes on the input", String.join("\n", particulars.assumptions())),
                new Fact(
                        "Scope",
                        "The results apply to this revision, as described, and to the markets named in the conclusion."));
    }

    private static String listed(List<String> items) {
        String text = String.join("; ", items).toLowerCase(Locale.ROOT) + ".";
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private static void signOff(Outline out, Particulars particulars) {
        out.section("Preparation and approval");
        out.facts(
                new Fact("Prepared by", Objects.toString(particulars.prepared(), "Not stated")),
                new Fact("Approved by", Objects.toString(particulars.approved(), "Not approved")),
                new Fact(
                        "Issued by",
                        particulars.standing() instanceof ReportStatus.Issued issued
                                ? issued.issued().toString()
                                : "Not issued"),
                new Fact("Calculated with", "Farfield " + particulars.softwareVersion()),
                new Fact("Content hash (SHA-256)", particulars.contentHash()));
    }
}
