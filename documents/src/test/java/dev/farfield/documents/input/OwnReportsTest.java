package dev.farfield.documents.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farfield.core.Numbers;
import dev.farfield.core.device.Device;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.report.EvaluationReport;
import dev.farfield.documents.report.Particulars;
import dev.farfield.documents.report.ReportFormat;
import dev.farfield.documents.report.layout.Letterhead;
import dev.farfield.documents.table.rows.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Farfield's own reports, read like any other lab's. */
class OwnReportsTest {
    private static final Evaluator EVALUATOR = new Evaluator(RuleBook.standard());

    static Stream<Arguments> reports() {
        return Stream.of(
                        "gateway",
                        "access-point",
                        "point-to-point",
                        "cases/mpe-duty",
                        "cases/mpe-correlated",
                        "cases/mpe-erp",
                        "cases/mpe-field-strength",
                        "cases/portable-exempt")
                .flatMap(
                        name -> Stream.of(Arguments.of(name, ReportFormat.PDF), Arguments.of(name, ReportFormat.DOCX)));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void readsBackToTheSameModesWithNoFinding(String example, ReportFormat format) throws IOException {
        Device device = DeviceFile.read(Files.readAllBytes(Path.of("..", "examples", example + ".json")));
        Result result = EVALUATOR.evaluate(device);
        byte[] report = EvaluationReport.of(Letterhead.NONE, Particulars.draft("1"), device, result, List.of())
                .render(format);

        Reading reading = InputFile.of("report", report).read(ReadOptions.NONE);
        CheckResult check = reading.check(RuleBook.standard());

        assertThat(check.findings())
                .extracting(finding -> finding.place() + " "
                        + finding.cell().column().title() + " " + finding.cell().text() + ": " + finding.expectedText())
                .isEmpty();
        assertThat(check.checked()).isGreaterThanOrEqualTo(check.rows());
        Device read = reading.devices().getFirst();
        assertThat(read.identity().model()).isEqualTo(device.identity().model());
        assertThat(read.ruleSets()).containsExactlyInAnyOrderElementsOf(device.ruleSets());
        assertThat(modes(read)).isEqualTo(modes(device));
    }

    private static List<String> modes(Device device) {
        Device everywhere =
                device.withRuleSets(List.of("fcc")).withModes((radio, mode) -> mode.with(ModeField.NOT_IN, List.of()));
        return EVALUATOR.evaluate(everywhere).assessments().getFirst().modes().stream()
                .map(mode -> "%s / %s, %s MHz, %s dBm at %s cm"
                        .formatted(
                                mode.radio(),
                                mode.mode(),
                                mode.fromMHz(),
                                Numbers.fixed(mode.eirpKnown() ? mode.eirpDbm() : mode.conductedDbm(), 2),
                                mode.distanceCm()))
                .toList();
    }
}
