package dev.farfield.documents.report;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.TableBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The end of a report's body: cautions, the manual's statement, and what the report rests on. */
final class ClosingSections {

    private static final String SIMPLE_ACCEPTANCE = "Simple acceptance: a value at or below its limit passes."
            + " The tune-up tolerance is added to the power, with no further allowance for measurement uncertainty.";

    private ClosingSections() {}

    /** Unconfirmed figures are not among them: the conclusion has its one sentence on those. */
    static List<String> cautions(EvaluationReport report) {
        return Stream.concat(
                        Words.acrossMarkets(
                                report.assessments(),
                                each -> each.cautions().stream()
                                        .filter(caution -> !caution.code().equals(Unchecked.CAUTION))
                                        .map(Caution::message))
                                .stream(),
                        report.particulars().provenance().assumptions().stream()
                                .map(note -> "In reading the input: " + note))
                .toList();
    }

    static void cautions(Outline out, EvaluationReport report) {
        if (!cautions(report).isEmpty()) {
            out.section("Cautions");
            out.bullets(cautions(report));
        }
    }

    static void statement(Outline out, EvaluationReport report) {
        SeparationStatement.of(report).forEach(statement -> out.quote(statement.label(), statement.text()));
        SeparationStatement.withheld(report).forEach(out::text);
    }

    static void basis(Outline out, EvaluationReport report) {
        Particulars particulars = report.particulars();
        List<String> declared = new ArrayList<>();
        List<String> measured = new ArrayList<>();
        for (InputKind kind : InputKind.values()) {
            (report.setup().measured().contains(kind) ? measured : declared).addAll(inputs(kind, report.device()));
        }
        if (report.device().modes().anyMatch(mode -> !mode.measured())) {
            declared.add("tune-up tolerance");
        }
        declared.addAll(List.of("bands", "conditions of use"));
        Provenance provenance = particulars.provenance();
        out.facts(
                new Fact("Decision rule", decisionRule(particulars)),
                new Fact(
                        "Declared by the applicant",
                        listed(declared) + " The results hold only as far as these do, and only for this revision."),
                new Fact("Measured by the lab", measured.isEmpty() ? "" : listed(measured)));
        evidence(out, provenance);
        out.note("Calculated with Farfield " + provenance.softwareVersion() + "."
                + (particulars.status() instanceof ReportStatus.Issued issued
                        ? " Issued by " + issued.issuedBy() + "."
                        : "")
                + " This report may be reproduced only in full."
                + (provenance.contentHash().isEmpty()
                        ? ""
                        : "\nSHA-256 of the approved content: " + provenance.contentHash()));
    }

    /** Names only inputs that the device has. A measured field stands in the place of a power. */
    private static List<String> inputs(InputKind kind, Device device) {
        return switch (kind) {
            case POWER ->
                device.modes()
                        .map(mode -> mode.measured() ? "field strengths" : kind.label())
                        .distinct()
                        .toList();
            case GAIN -> device.antennas().isEmpty() ? List.of() : List.of(kind.label());
            case DUTY -> List.of(kind.label());
        };
    }

    static String decisionRule(Particulars particulars) {
        return particulars.decisionRule().isBlank() ? SIMPLE_ACCEPTANCE : particulars.decisionRule();
    }

    static void evidence(Outline out, Provenance provenance) {
        new TableBuilder<>(provenance.files())
                .text("File", Provenance.CitedFile::name)
                .text("Evidence for", Provenance.CitedFile::about)
                .text("SHA-256", file -> file.sha256().replaceFirst("^.{32}", "$0\n"))
                .write(out, "Evidence on file", "");
    }

    private static String listed(List<String> items) {
        return Words.capitalised(String.join("; ", items).toLowerCase(Locale.ROOT)) + ".";
    }
}
