package dev.farfield.documents.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farfield.core.device.Device;
import dev.farfield.core.device.ModeField;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.input.InputFile;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.rows.ReadOptions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Farfield's own reports, read like any other lab's. */
class OwnReportsTest {
    static Stream<Arguments> reports() {
        return Stream.of(
                        "gateway",
                        "access-point",
                        "point-to-point",
                        "tracker",
                        "earbud",
                        "laptop",
                        "charger",
                        "cases/mpe-duty",
                        "cases/mpe-erp")
                .flatMap(
                        name -> Stream.of(Arguments.of(name, ReportFormat.PDF), Arguments.of(name, ReportFormat.DOCX)));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void readsBackToTheSameModesWithNoFinding(String example, ReportFormat format) {
        Device device = Samples.example(example);

        Reading reading =
                InputFile.of("report", Samples.draft(device).render(format)).read(ReadOptions.NONE);
        CheckResult check = reading.check(RuleBook.standard());

        assertThat(check.findings())
                .extracting(finding -> finding.place() + " "
                        + finding.cell().column().title() + " " + finding.cell().text() + ": " + finding.expectedText())
                .isEmpty();
        assertThat(check.checked()).isGreaterThanOrEqualTo((int)
                device.modes().filter(mode -> !mode.measured()).count());
        assertThat(reading.notes()).noneMatch(note -> note.contains("several radios") || note.contains("has no row"));
        Device read = reading.devices().getFirst();
        assertThat(read.identity().model()).isEqualTo(device.identity().model());
        assertThat(read.ruleSets()).containsExactlyInAnyOrderElementsOf(device.ruleSets());
        assertThat(modes(read)).zipSatisfy(modes(device), (mode, original) -> {
            assertThat(List.of(mode.mode(), mode.fromMHz(), mode.toMHz(), mode.distanceCm()))
                    .isEqualTo(List.of(original.mode(), original.fromMHz(), original.toMHz(), original.distanceCm()));
            assertThat(level(mode)).as(mode.mode()).isCloseTo(level(original), within(0.015));
        });
    }

    private static List<ModeResult> modes(Device device) {
        Device everywhere =
                device.withRuleSets(List.of("fcc")).withModes((radio, mode) -> mode.with(ModeField.NOT_IN, List.of()));
        return Samples.EVALUATOR.evaluate(everywhere).assessments().getFirst().modes().stream()
                .sorted(Comparator.comparing(ModeResult::mode))
                .toList();
    }

    private static double level(ModeResult mode) {
        return mode.measured()
                ? mode.hFieldAm()
                : mode.eirpKnown() ? 10 * Math.log10(mode.powerDensityMwCm2()) : mode.conductedDbm();
    }
}
