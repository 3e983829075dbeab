package dev.farfield.persistence.frozen;

import dev.farfield.core.Release;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.persistence.Json;
import java.util.List;

/** What is kept under a content hash when a revision is frozen. The inputs are read back from their tables. */
public record FrozenContent(String softwareVersion, List<String> ruleEditions, Result result) {

    /** The text that is stored and hashed. */
    public static String of(Device inputs, Result result) {
        List<String> editions = result.assessments().stream()
                .map(Assessment::edition)
                .map(edition -> "%s: %s (%s)".formatted(edition.name(), edition.citation(), edition.edition()))
                .toList();
        return Json.write(new Stored(1, Release.version(), editions, inputs, result));
    }

    public static FrozenContent read(String content) {
        return Json.read(content, FrozenContent.class);
    }

    record Stored(int format, String softwareVersion, List<String> ruleEditions, Device inputs, Result result) {}
}
