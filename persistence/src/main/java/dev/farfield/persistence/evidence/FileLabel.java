package dev.farfield.persistence.evidence;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.TypedText;
import java.util.List;

/**
 * What a person says about a file that they attach.
 *
 * @param outsideResult one of {@link #outsideResultsOf} its revision, or empty
 */
public record FileLabel(String name, String note, String outsideResult) {
    private static final int MAX_NAME = 255;
    private static final int MAX_NOTE = 500;

    public FileLabel {
        // Format characters include those that reverse text to disguise an extension.
        name = TypedText.line("name", name, MAX_NAME).replaceAll("\\p{Cf}", "");
        if (name.isEmpty()) {
            throw new InvalidInputException("name", "is needed: the file's name, such as sar-report.pdf");
        }
        note = TypedText.line("note", note, MAX_NOTE);
        outsideResult = oneLine(outsideResult);
    }

    /** The device's outside results by their references. One report often backs several modes, and is then named once. */
    public static List<String> outsideResultsOf(Device device) {
        return device.radios().stream()
                .flatMap(radio -> radio.modes().stream()
                        .flatMap(mode -> mode.evaluations().stream()
                                .map(result -> result.reference().isEmpty()
                                        ? radio.name() + " / " + mode.name()
                                        : result.reference())))
                .map(FileLabel::oneLine)
                .distinct()
                .toList();
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
