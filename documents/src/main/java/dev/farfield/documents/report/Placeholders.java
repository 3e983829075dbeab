package dev.farfield.documents.report;

import dev.farfield.core.device.Identity;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.documents.report.layout.Outline;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The names that a lab's Word template may use, and what each stands for. */
final class Placeholders {

    static final Map<String, Function<EvaluationReport, String>> TEXTS = new LinkedHashMap<>();
    static final Map<String, Function<EvaluationReport, Optional<Logo>>> PICTURES = new LinkedHashMap<>();
    static final Map<String, BiConsumer<Outline, EvaluationReport>> PARTS = new LinkedHashMap<>();

    static {
        TEXTS.put("title", EvaluationReport::title);
        TEXTS.put("number", report -> FrontPage.number(report.particulars().status()));
        TEXTS.put("status", EvaluationReport::mark);
        TEXTS.put("date", report -> report.particulars().date().toString());
        TEXTS.put("replaces", report -> FrontPage.replaces(report.particulars().status()));
        TEXTS.put("lab.name", report -> report.letterhead().name());
        TEXTS.put("lab.address", report -> report.letterhead().address());
        TEXTS.put("lab.accreditation", report -> report.letterhead().accreditation());
        TEXTS.put("applicant", report -> report.setup().applicant());
        TEXTS.put("applicant.address", report -> report.setup().applicantAddress());
        identity("manufacturer", Identity::manufacturer);
        identity("model", Identity::model);
        identity("revision", Identity::revision);
        identity("description", Identity::description);
        identity("fccId", Identity::fccId);
        identity("icNumber", Identity::icNumber);
        identity("pmn", Identity::pmn);
        identity("hvin", Identity::hvin);
        identity("fvin", Identity::fvin);
        TEXTS.put("modules", report -> FrontPage.modules(report.device()));
        TEXTS.put("deviceClass", FrontPage::deviceClass);
        TEXTS.put(
                "markets",
                report -> Words.list(report.assessments().stream()
                        .map(each -> MarketName.of(each.edition()))
                        .toList()));
        TEXTS.put("standards", FrontPage::standards);
        TEXTS.put("verdict", Conclusion::headline);
        TEXTS.put("conclusion", report -> Conclusion.headline(report) + ". " + Conclusion.text(report));
        TEXTS.put("decisionRule", report -> ClosingSections.decisionRule(report.particulars()));
        TEXTS.put("prepared.by", report -> FrontPage.names(report.particulars().prepared()));
        TEXTS.put(
                "prepared.on",
                report -> prepared(report).map(each -> each.date().toString()).orElse(""));
        TEXTS.put("approved.by", report -> approved(report).map(Signature::name).orElse("Not approved"));
        TEXTS.put(
                "approved.on",
                report -> approved(report).map(each -> each.date().toString()).orElse(""));
        TEXTS.put(
                "software",
                report -> "Farfield " + report.particulars().provenance().softwareVersion());
        TEXTS.put("contentHash", report -> report.particulars().provenance().contentHash());

        PICTURES.put(
                "lab.logo", report -> Optional.ofNullable(report.letterhead().logo()));
        PICTURES.put("prepared.signature", report -> prepared(report).map(Signature::image));
        PICTURES.put("approved.signature", report -> approved(report).map(Signature::image));

        PARTS.put("section.particulars", FrontPage::facts);
        PARTS.put("section.conclusion", Conclusion::write);
        PARTS.put("section.signatures", (out, report) -> FrontPage.signatures(out, report.particulars()));
        PARTS.put("section.changes", ChangeSections::write);
        PARTS.put("section.conditions", DeviceSection::conditions);
        PARTS.put(
                "section.results",
                (out, report) -> report.markets().forEach(market -> MarketSection.write(out, report, market)));
        PARTS.put("section.cautions", ClosingSections::cautions);
        PARTS.put("section.statement", ClosingSections::statement);
        PARTS.put("section.basis", ClosingSections::basis);
        PARTS.put("section.method", MethodSection::write);
        PARTS.put("section.annexes", (out, report) -> report.annexes(out));
        PARTS.put("table.summary", Conclusion::summary);
        PARTS.put(
                "table.results",
                (out, report) -> report.markets().forEach(market -> MarketSection.tables(out, market)));
        PARTS.put("table.antennas", (out, report) -> DeviceSection.antennas(out, report.device()));
        PARTS.put("table.tuneUp", DeviceSection::tuneUp);
        PARTS.put("table.options", GainTables::options);
        PARTS.put("table.largestGain", GainTables::largest);
        PARTS.put("table.limits", RulesUsed::write);
        PARTS.put(
                "table.evidence",
                (out, report) ->
                        ClosingSections.evidence(out, report.particulars().provenance()));
    }

    private Placeholders() {}

    private static void identity(String name, Function<Identity, String> field) {
        TEXTS.put(name, report -> field.apply(report.device().identity()));
    }

    private static Optional<Signature> prepared(EvaluationReport report) {
        return report.particulars().prepared().stream().findFirst();
    }

    private static Optional<Signature> approved(EvaluationReport report) {
        return Optional.ofNullable(report.particulars().approved());
    }
}
