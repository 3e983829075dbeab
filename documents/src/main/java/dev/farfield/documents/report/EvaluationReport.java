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
import org.jspecify.annotations.Nullable;

/**
 * The RF exposure evaluation of one revision. It prints the result it is given, with the editions and limit rows that
 * the result carries, and consults no rule table of today's.
 *
 * @param assessments those of the markets it covers, and so the only ones it concludes on
 */
public record EvaluationReport(
        Letterhead letterhead, Particulars particulars, Device device, List<Assessment> assessments) {

    /** Modes times markets. Pages are laid out in memory, so past this only the workbook lists every mode. */
    private static final int MOST_LISTED = 1000;

    /** As many as a revision may have when it is approved. */
    private static final int MOST_RESULTS = 10_000;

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

    /** Returns a report for each of the markets alone. */
    public List<EvaluationReport> perMarket() {
        return assessments.stream()
                .map(each -> new EvaluationReport(letterhead, particulars, device, List.of(each)))
                .toList();
    }

    /** Returns the worst verdict of the markets covered. */
    public Verdict verdict() {
        return assessments.stream().map(Assessment::verdict).reduce(Verdict.PASS, Verdict::worse);
    }

    /** Returns the characters that the PDF cannot print, in a sentence. */
    public List<String> warnings() {
        return document().warnings();
    }

    /** Returns what decides a verdict and has still not been checked against its standard. */
    public List<String> unconfirmed() {
        return Unchecked.in(this);
    }

    public byte[] render(ReportFormat format) {
        return render(format, null);
    }

    /** The lab's template, where there is one, shapes the DOCX only. */
    public byte[] render(ReportFormat format, @Nullable LabTemplate template) {
        int results = assessments.stream().mapToInt(each -> each.modes().size()).sum();
        if (results > MOST_RESULTS) {
            throw new InvalidInputException(
                    "",
                    "A report holds at most " + MOST_RESULTS + " results (modes times markets), and this one has "
                            + results + ". Choose fewer markets.");
        }
        return switch (format) {
            case PDF -> document().pdf();
            case DOCX -> template == null ? document().docx() : template.fill(this);
            case XLSX -> AuditWorkbook.write(this);
        };
    }

    Document document() {
        Outline out = new Outline();
        FrontPage.facts(out, this);
        Conclusion.write(out, this);
        FrontPage.signatures(out, particulars);

        ChangeSections.write(out, this);
        out.section("Conditions of use");
        DeviceSection.conditions(out, this);
        markets().forEach(market -> MarketSection.write(out, this, market));
        ClosingSections.cautions(out, this);
        out.section("Statement for the user manual");
        ClosingSections.statement(out, this);
        out.section("Decision rule and sources of data");
        ClosingSections.basis(out, this);
        annexes(out);
        return new Document(letterhead, title(), subject(), reference(), draft(), out.blocks());
    }

    void annexes(Outline out) {
        if (setup().annexes()) {
            DeviceSection.annex(out, this);
            GainTables.annex(out, this);
            MethodSection.annex(out, this);
            DistanceChart.annex(out, this);
        }
    }

    List<Assessed> markets() {
        return assessments.stream()
                .map(each -> new Assessed(device, each).abridged(MOST_LISTED / assessments.size()))
                .toList();
    }

    boolean covers(MarketTerms market) {
        return assessments.stream().anyMatch(each -> MarketTerms.of(each.edition()) == market);
    }

    public ReportSetup setup() {
        return particulars.setup();
    }

    String title() {
        return setup().earlier() == null ? "RF exposure evaluation" : "RF exposure change report";
    }

    String subject() {
        return Words.revision(device);
    }

    /** Returns what every page says of the report's number and standing. */
    String reference() {
        return particulars.status().reference() + (particulars.since().outOfDate() ? " · out of date" : "");
    }

    /** The same with the word DRAFT where that applies. */
    String mark() {
        return (draft() ? "DRAFT · " : "") + reference();
    }

    boolean draft() {
        return particulars.status() instanceof ReportStatus.Draft;
    }
}
