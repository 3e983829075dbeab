package dev.farfield.persistence.project;

import dev.farfield.core.comparison.Change;
import dev.farfield.core.device.Device;
import dev.farfield.persistence.device.InputsReader;
import dev.farfield.persistence.device.RevisionInputs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what differs between the revision that a certification was filed for and the one that a project shows. */
@ApplicationScoped
class FiledChanges {
    private static final int NAMED = 5;

    @Inject
    InputsReader inputs;

    record Pair(long filedId, long shownId) {}

    Map<Pair, List<String>> between(Set<Pair> pairs) {
        List<Long> ids = pairs.stream()
                .flatMap(pair -> Stream.of(pair.filedId(), pair.shownId()))
                .distinct()
                .toList();
        Map<Long, Device> devices =
                inputs.read(ids).stream().collect(Collectors.toMap(RevisionInputs::revisionId, RevisionInputs::device));
        Map<Pair, List<String>> sentences = new HashMap<>();
        for (Pair pair : pairs) {
            sentences.put(
                    pair,
                    inWords(
                            Objects.requireNonNull(devices.get(pair.filedId())),
                            Objects.requireNonNull(devices.get(pair.shownId()))));
        }
        return sentences;
    }

    private static List<String> inWords(Device filed, Device shown) {
        List<Change> changes = Change.between(filed, shown);
        List<String> sentences = new ArrayList<>();
        sentences.add("It is for revision %s, and the project shows %s, %s"
                .formatted(
                        filed.identity().revision(),
                        shown.identity().revision(),
                        changes.isEmpty() ? "whose inputs are the same." : "which differs."));
        changes.stream().limit(NAMED).forEach(change -> sentences.add(change + "."));
        if (changes.size() > NAMED) {
            sentences.add("Comparing the two shows " + (changes.size() - NAMED) + " more.");
        }
        return sentences;
    }
}
