package dev.farfield.persistence.frozen;

import dev.farfield.core.Release;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.file.DeviceTree;
import dev.farfield.persistence.Json;
import dev.farfield.persistence.RefusedException;
import java.util.List;
import java.util.Map;

/**
 * What is kept under a content hash when a revision is frozen. It is never rewritten, so every format that a release has
 * written stays readable: 1 has release 1's own shapes, and 2 has the inputs as a device file and each mode's basis.
 *
 * @param evidence a line for each of its files, as {@link FrozenCheck#evidence} gives them; stored only if there are any
 */
public record FrozenContent(
        String softwareVersion, List<String> ruleEditions, Device inputs, Result result, List<String> evidence) {
    private static final int FORMAT = 2;

    /** The text that is stored and hashed. */
    public static String of(Device inputs, Result result, List<String> evidence) {
        List<String> editions = result.assessments().stream()
                .map(Assessment::edition)
                .map(edition -> "%s: %s (%s)".formatted(edition.name(), edition.citation(), edition.edition()))
                .toList();
        return Json.write(StoredObject.of(
                "format",
                FORMAT,
                "softwareVersion",
                Release.version(),
                "ruleEditions",
                editions,
                "inputs",
                DeviceTree.write(inputs),
                "result",
                ResultWriter.result(result),
                "evidence",
                evidence.isEmpty() ? null : evidence));
    }

    public static FrozenContent read(String content) {
        StoredObject stored = new StoredObject(Json.read(content, Map.class));
        int format = (int) stored.number("format");
        if (format < 1 || format > FORMAT) {
            throw new RefusedException(
                    "This revision was frozen in format " + format + ", by a newer release of Farfield.");
        }
        Device inputs =
                format == 1 ? FirstFormat.inputs(stored.object("inputs")) : DeviceTree.readStored(stored.get("inputs"));
        Result result = format == 1
                ? FirstFormat.result(stored.object("result"), inputs)
                : ResultReader.result(stored.object("result"));
        return new FrozenContent(
                stored.text("softwareVersion"), stored.texts("ruleEditions"), inputs, result, stored.texts("evidence"));
    }
}
