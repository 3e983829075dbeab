package dev.farfield.documents.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.core.rules.RuleSet;
import dev.farfield.documents.report.ReadBack;
import dev.farfield.documents.report.layout.Block.Panel;
import dev.farfield.documents.report.layout.Document;
import dev.farfield.documents.report.layout.Letterhead;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValidationTest {
    private static final Letterhead NO_LAB = new Letterhead("", "", "", null, Optional::empty);

    private static final Validation RUN = Validation.run(RuleBook.standard());

    static List<CaseOutcome> outcomes() {
        return RUN.outcomes();
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("outcomes")
    void everyCaseGivesItsExpectedValues(CaseOutcome outcome) {
        assertThat(outcome.checks()).as(outcome.name()).isNotEmpty().allMatch(ValueCheck::agrees);
        assertThat(outcome.source()).isNotBlank();
    }

    @Test
    void everyCaseInTheExamplesIsRun() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("..", "examples", "cases"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".expected.json"))
                            .map(name -> name.replace(".expected.json", "")))
                    .containsExactlyInAnyOrderElementsOf(ReferenceCases.names());
        }
    }

    @Test
    void aWrongTableIsCaughtAndReported() {
        RuleSet wrong = RuleSet.parse(
                RuleBook.standard().get("fcc").text().replace("f/150", "f/140").replace("2.04 f", "2.4 f"));
        Validation run = Validation.run(RuleBook.standard().with(wrong));
        assertThat(run.outcomes())
                .filteredOn(outcome -> !outcome.agrees())
                .map(CaseOutcome::name)
                .contains("mpe-duty", "FCC SAR-based exemption thresholds");
        assertThat(new ValidationReport(NO_LAB, run, "1.0.0", "engineer")
                        .document()
                        .blocks())
                .filteredOn(Panel.class::isInstance)
                .singleElement()
                .asString()
                .contains("Some values differ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"ratio": 1}                  | {"ratio": 1.0009, "more": 2}             | true
            {"ratio": 1}                  | {"ratio": 1.0011}                        | false
            {"ratio": 0}                  | {}                                       | false
            {"eirpDbm": 50}               | {"eirpDbm": 50.02}                       | false
            {"eirpDbm": 0}                | {"eirpDbm": 0.009}                       | true
            {"verdict": "pass"}           | {"verdict": "fail"}                      | false
            {"modes": [{"ratio": 1}]}     | {"modes": []}                            | false
            {"modes": [{"mode": "a"}]}    | {"modes": [{"mode": "b"}]}               | false
            {"cautions": [{"code": "b"}]} | {"cautions": [{"code":"a"},{"code":"b"}]} | true
            {"cautions": [{"code": "b"}]} | {"cautions": []}                         | false
            {"source": "only words"}      | {}                                       | false
            """)
    void holdsAResultAgainstItsExpectedSubset(String expected, String result, boolean agrees) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<ValueCheck> checks = ExpectedValues.compare(json.readTree(expected), json.readTree(result));
        assertThat(new CaseOutcome("case", "", checks).agrees()).isEqualTo(agrees);
    }

    @Test
    void theReportListsSourcesValuesAndEachTablesStatus() {
        Document document = new ValidationReport(NO_LAB, RUN, "1.0.0", "engineer").document();
        assertThat(document.warnings()).isEmpty();
        assertThat(ReadBack.pdf(document))
                .contains(
                        "Every value agrees",
                        "Farfield 1.0.0",
                        "model-computed",
                        "prints 0.0444, 0.0008",
                        "fcc, total ratio 0.0454266 0.0454266 Agrees",
                        "threshold at 835 MHz and 5 mm (mW) 9.2 9.247 Agrees",
                        "47 CFR 1.1310 Table 1 Law",
                        "Unconfirmed");
    }
}
