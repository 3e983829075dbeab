package dev.farfield.documents.report;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.documents.report.AuditSheet.Formula;
import dev.farfield.documents.report.AuditSheet.Input;
import dev.farfield.documents.report.layout.Block.Fact;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An evaluation as a workbook of inputs and live formulas, so that a reviewer can audit the arithmetic. */
final class AuditWorkbook {

    private AuditWorkbook() {}

    static byte[] write(EvaluationReport report) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Farfield");
            AuditSheet summary = new AuditSheet(book, "Summary", report, 34, 50, 14, 14, 14, 18, 14, 18);
            opening(book, summary, report);
            AuditInputs inputs = new AuditInputs(book, report);
            summary.row();
            summary.headings(
                    "Market",
                    "Farfield’s verdict",
                    "Total ratio",
                    "Farfield’s total ratio",
                    "Minimum distance (cm)",
                    "Formulas agree",
                    "Nerve stimulation",
                    "Farfield’s minimum distance for the other tier (cm)");
            for (Assessment each : report.assessments()) {
                Assessed assessed = new Assessed(report.device(), each);
                AuditMarket market = new AuditMarket(book, report, inputs, assessed);

                summary.row(
                        MarketName.of(each.edition()),
                        each.verdict().label()
                                + (report.particulars().since().outOfDate()
                                        ? " as recorded; today: "
                                                + report.particulars()
                                                        .since()
                                                        .today(each)
                                                        .label()
                                        : ""),
                        market.total == null ? AuditSheet.NO_RATIO : market.total,
                        each.totalRatio(),
                        market.minimumDistance,
                        Formula.when(
                                market.total != null, "IF(ABS(C#-D#)<=0.000001*D#,\"Yes\",\"No: inputs changed\")"),
                        market.stimulation,
                        assessed.hasMinimumDistance() ? assessed.otherTierMinimumCm() : null);
            }
            closing(summary, report);
            // Stores each formula's value too, for viewers that do not calculate.
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            AuditSheet.shortenFigures(book);
            var out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void opening(Workbook book, AuditSheet summary, EvaluationReport report) {
        Particulars particulars = report.particulars();
        Exposure exposure = report.device().exposure();
        summary.title(report.title() + ": " + report.subject());
        summary.title(report.mark());
        summary.title("Conclusion: " + Conclusion.headline(report));
        Conclusion.notices(report).forEach(summary::line);
        summary.line(
                "Shaded cells are inputs, and the formulas follow them. Verdicts and figures named Farfield’s stay as evaluated.");
        summary.row();
        Stream.of(
                        new Fact("Lab", report.letterhead().name()),
                        new Fact("Date", particulars.date().toString()),
                        new Fact("Applicant", report.setup().applicant()),
                        new Fact("FCC ID", report.device().identity().fccId()),
                        new Fact("IC number", report.device().identity().icNumber()),
                        new Fact("Prepared by", FrontPage.names(particulars.prepared())),
                        new Fact("Approved by", Objects.toString(particulars.approved(), "")),
                        new Fact("Replaces", FrontPage.replaces(particulars.status())),
                        new Fact(
                                "Calculated with",
                                "Farfield " + particulars.provenance().softwareVersion()),
                        new Fact("Exposure", exposure.environment().label()))
                .filter(fact -> !fact.value().isEmpty())
                .forEach(fact -> summary.row(fact.label(), fact.value()));
        name(
                book,
                "DistanceCm",
                summary,
                summary.row("Distance (cm)", new Input(exposure.distance().centimetres())));
        name(book, "Reflection", summary, summary.row("Reflection factor", new Input(exposure.reflectionFactor())));
    }

    private static void name(Workbook book, String word, AuditSheet sheet, int row) {
        Name name = book.createName();
        name.setNameName(word);
        name.setRefersToFormula(sheet.prefix() + "$B$" + row);
    }

    private static void closing(AuditSheet summary, EvaluationReport report) {
        summary.row();
        summary.line("A ratio of 1 is the limit or the threshold. Each mode keeps the basis that it was judged on:"
                + " closer than 20 cm, far-field formulas cannot show compliance.");
        for (Assessment each : report.assessments()) {
            each.reasons().forEach(reason -> summary.row(each.edition().name(), reason));
        }
        ClosingSections.cautions(report).forEach(caution -> summary.row("Caution", caution));
    }
}
