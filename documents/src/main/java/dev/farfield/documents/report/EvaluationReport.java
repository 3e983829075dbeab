package dev.farfield.documents.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Outline;
import java.util.List;
import java.util.Optional;

/**
 * The RF exposure evaluation of one revision. It prints the result it is given, with the editions and limit rows that
 * the result carries, and consults no rule table of today's.
 *
 * @param assessments those of the markets it covers, and so the only ones it concludes on
 */
public record EvaluationReport(
        Letterhead letterhead, Particulars particulars, Device device, List<Assessment> assessments) {

    static final String TITLE = "RF exposure evaluation";

    /** Modes times markets. A document is laid out in memory, which one outsize report must not exhaust. */
    private static final int MOST_RESULTS = 2000;

    public EvaluationReport {
        assessments = List.copyOf(assessments);
        if (assessments.isEmpty()) {
            throw new InvalidInputException("market", "choose at least one");
        }
    }

    /** Covers the given rule sets of a result, or all of them where none is given. */
    public static EvaluationReport of(
            Letterhead letterhead, Particulars particulars, Device device, Result result, List<String> ruleSets) {
        for (String ruleSet : ruleSets) {
            if (result.assessment(ruleSet).isEmpty()) {
                throw new InvalidInputException(
                        "market", "revision " + result.revision() + " was not assessed under \"" + ruleSet + "\"");
            }
        }
        List<Assessment> covered = result.assessments().stream()
                .filter(each -> ruleSets.isEmpty() || ruleSets.contains(each.ruleSet()))
                .toList();
        return new EvaluationReport(letterhead, particulars, device, covered);
    }

    /** Returns the worst verdict of the markets covered. */
    public Verdict verdict() {
        return assessments.stream().map(Assessment::verdict).reduce(Verdict.PASS, Verdict::worse);
    }

    /** Returns what a user should know before asking for the report: that it is too large, or what it cannot print. */
    public List<String> warnings() {
        return tooLarge().map(List::of).orElseGet(() -> document().warnings());
    }

    public byte[] render(ReportFormat format) {
        tooLarge().ifPresent(reason -> {
            throw new InvalidInputException("", reason);
        });
        return switch (format) {
            case PDF -> document().pdf();
            case DOCX -> document().docx();
            case XLSX -> AuditWorkbook.write(this);
        };
    }

    private Optional<String> tooLarge() {
        int modes = assessments.getFirst().modes().size();
        return modes * assessments.size() <= MOST_RESULTS
                ? Optional.empty()
                : Optional.of("A report holds at most " + MOST_RESULTS + " results, and this one has "
                        + Words.count(modes, "mode") + " in " + Words.count(assessments.size(), "market") + ".");
    }

    Document document() {
        Outline out = new Outline();
        ConclusionSection.write(out, this);
        DeviceSection.write(out, this);
        MethodSection.write(out, this);
        assessments.forEach(assessment -> MarketSection.write(out, device, assessment));
        DistanceChart.write(out, this);
        ClosingSections.write(out, this);
        return new Document(letterhead, TITLE, subject(), particulars.standing().reference(), draft(), out.blocks());
    }

    String subject() {
        return Words.revision(device);
    }

    boolean draft() {
        return particulars.standing() instanceof ReportStatus.Draft;
    }
}
