package dev.farfield.documents.report;

import dev.farfield.core.InvalidInputException;
import dev.farfield.documents.report.layout.Block.Fact;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.report.layout.Logo;
import dev.farfield.documents.report.layout.Outline;
import dev.farfield.documents.report.layout.WordTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The lab's own Word document, which an evaluation's DOCX is written into. */
public final class LabTemplate {

    private static final WordTemplate.Vocabulary NAMES = new WordTemplate.Vocabulary(
            Placeholders.TEXTS.keySet(), Placeholders.PICTURES.keySet(), Placeholders.PARTS.keySet());

    /** A template that has no place for these gets them at its end, since they qualify the result. */
    private static final List<String> NEVER_LEFT_OUT = List.of("section.changes", "section.cautions");

    private final WordTemplate word;

    private LabTemplate(WordTemplate word) {
        this.word = word;
    }

    /** Reads a template, and refuses one with an unknown or misplaced placeholder, or with no conclusion or results. */
    public static LabTemplate of(byte[] file) {
        WordTemplate word = WordTemplate.of(file, NAMES);
        require(word, "section.conclusion", "conclusion");
        require(word, "section.results", "table.results");
        return new LabTemplate(word);
    }

    private static void require(WordTemplate word, String one, String other) {
        if (!word.uses(one) && !word.uses(other)) {
            throw new InvalidInputException("template", "it needs {{" + one + "}} or {{" + other + "}}");
        }
    }

    /** Returns every placeholder's name. */
    public static WordTemplate.Vocabulary names() {
        return NAMES;
    }

    /** Returns a template to start from, which gives much the same report as Farfield's own layout. */
    public static byte[] sample() {
        Outline out = new Outline();
        out.facts(
                new Fact("Report number", "{{number}}"),
                new Fact("Date", "{{date}}"),
                new Fact("Applicant", "{{applicant}}\n{{applicant.address}}"),
                new Fact("Manufacturer", "{{manufacturer}}"),
                new Fact("Description", "{{description}}"),
                new Fact("FCC ID", "{{fccId}}"),
                new Fact("IC number", "{{icNumber}}"),
                new Fact("PMN", "{{pmn}}"),
                new Fact("HVIN", "{{hvin}}"),
                new Fact("FVIN", "{{fvin}}"),
                new Fact("Device class", "{{deviceClass}}"),
                new Fact("Standards", "{{standards}}"));
        out.text("{{section.conclusion}}");
        out.text("{{section.signatures}}");
        out.section("Device");
        out.text("{{section.conditions}}");
        out.text("{{section.changes}}");
        out.section("Results");
        out.text("{{section.results}}");
        out.text("{{section.cautions}}");
        out.section("Statement for the user manual");
        out.text("{{section.statement}}");
        out.section("Decision rule and sources of data");
        out.text("{{section.basis}}");
        out.text("{{section.annexes}}");
        Letterhead lab =
                new Letterhead("{{lab.name}}", "{{lab.address}}", "{{lab.accreditation}}", null, Optional::empty);
        return new Document(lab, "{{title}}", "{{model}}, revision {{revision}}", "{{status}}", false, out.blocks())
                .docx();
    }

    byte[] fill(EvaluationReport report) {
        Map<String, Logo> pictures = new HashMap<>();
        Placeholders.PICTURES.forEach(
                (name, picture) -> picture.apply(report).ifPresent(image -> pictures.put(name, image)));
        BiConsumer<String, Outline> parts = (name, out) ->
                Objects.requireNonNull(Placeholders.PARTS.get(name)).accept(out, report);
        boolean holds = report.particulars().status() instanceof ReportStatus.Issued
                && !report.particulars().since().outOfDate();
        return word.fill(new WordTemplate.Filling(
                name -> Objects.requireNonNull(Placeholders.TEXTS.get(name)).apply(report),
                pictures,
                parts,
                out -> NEVER_LEFT_OUT.stream()
                        .filter(name -> !word.uses(name))
                        .forEach(name -> parts.accept(name, out)),
                holds ? "" : report.mark()));
    }
}
