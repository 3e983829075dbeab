package dev.farfield.launcher.check;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.rules.RuleBook;
import dev.farfield.documents.check.CheckResult;
import dev.farfield.documents.check.Finding;
import dev.farfield.documents.input.Reading;
import dev.farfield.documents.table.rows.ReadOptions;
import dev.farfield.documents.table.source.Cells;
import dev.farfield.launcher.evaluate.InputOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
 *
 * @param result null where it was refused
 * @param devices all that it describes; none where it was refused
 * @param refusal empty unless it was
 */
record CheckedFile(Path file, @Nullable CheckResult result, List<Device> devices, String refusal) {
    static final List<String> HEADINGS = List.of(
            "File",
            "Outcome",
            "Model",
            "FCC ID",
            "Rule sets",
            "Verdict of its inputs",
            "Rows",
            "Values checked",
            "Findings",
            "A verdict changes",
            "Findings or reason",
            "How it was read");

    private static final int FINDINGS_IN_A_CELL = 20;
    private static final int LONGEST_CELL = 30_000;

    static CheckedFile of(Path file, InputOptions options, ReadOptions read) {
        try {
            Reading reading = options.open(file).unchecked(read);
            return new CheckedFile(file, reading.check(RuleBook.standard()), reading.devices(), "");
        } catch (InvalidInputException e) {
            return new CheckedFile(file, null, List.of(), String.valueOf(e.getMessage()));
        }
    }

    int status() {
        return result == null ? InputOptions.BAD_INPUT : result.findings().isEmpty() ? 0 : 1;
    }

    String outcome() {
        return result == null
                ? "Not read"
                : result.unreproduced() != null
                        ? "Needs a look"
                        : !result.findings().isEmpty()
                                ? "Findings"
                                : result.checked() == 0 ? "Nothing to check" : "No findings";
    }

    static String describe(Finding finding) {
        String place = finding.place().toString();
        return "%s, %s, \"%s\": printed %s, should be %s"
                .formatted(
                        Character.toUpperCase(place.charAt(0)) + place.substring(1),
                        finding.mode(),
                        finding.cell().column().title(),
                        finding.cell().text(),
                        finding.expectedText());
    }

    /** Its row of the summary sheet. A reading that reproduces nothing gives no verdict. */
    List<?> row() {
        if (result == null) {
            return List.of(
                    file.toString(), outcome(), "", "", "", "", "", "", "", "", Cells.shorten(refusal, LONGEST_CELL));
        }
        return List.of(
                file.toString(),
                outcome(),
                ofEach(device -> List.of(device.identity().model())),
                ofEach(device -> List.of(device.identity().fccId())),
                ofEach(Device::ruleSets),
                result.unreproduced() != null ? "" : worstVerdict().label(),
                result.rows(),
                result.checked(),
                result.findings().size(),
                result.findings().stream().anyMatch(Finding::verdictChanges) ? "yes" : "no",
                result.findings().stream()
                        .limit(FINDINGS_IN_A_CELL)
                        .map(finding -> describe(finding) + ". " + finding.cause())
                        .collect(Collectors.joining("\n")),
                Cells.shorten(String.join("\n", result.notes()), LONGEST_CELL));
    }

    private String ofEach(Function<Device, List<String>> texts) {
        return Cells.shorten(
                devices.stream()
                        .flatMap(device -> texts.apply(device).stream())
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                LONGEST_CELL);
    }

    private Verdict worstVerdict() {
        Evaluator evaluator = new Evaluator(RuleBook.standard());
        return devices.stream()
                .map(device -> evaluator.evaluate(device).verdict())
                .reduce(Verdict.PASS, Verdict::worse);
    }
}
