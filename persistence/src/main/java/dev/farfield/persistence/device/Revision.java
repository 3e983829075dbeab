package dev.farfield.persistence.device;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A revision of a device, with its inputs and result.
 *
 * @param version moves on any change, including one to a catalogue antenna it uses
 * @param archived whether its device is
 * @param antennaChanged whether it is frozen and a catalogue antenna or a module that it used has changed since
 * @param rulesChanged whether it is frozen and this release would give another result
 * @param result read from storage once the revision is frozen, and computed until then
 * @param catalogueIds the catalogue entry of each antenna, by its name in the device
 * @param today each market's headline with today's antennas and rules
 */
public record Revision(
        long id,
        long deviceId,
        String label,
        long version,
        RevisionState state,
        boolean archived,
        boolean antennaChanged,
        boolean rulesChanged,
        Device device,
        Result result,
        Map<String, Long> catalogueIds,
        SignOff signOff,
        Standing standing,
        List<Summary> today) {

    public boolean outOfDate() {
        return standing.outOfDate();
    }

    /** Its standing in some of its markets, such as those that a report covers; with none named, in all. */
    public Standing standingIn(List<String> ruleSets) {
        return ruleSets.isEmpty()
                ? standing
                : standing.with(
                        worst(result.assessments().stream().map(Assessment::summary), ruleSets),
                        worst(today.stream(), ruleSets));
    }

    public boolean editable() {
        return state == RevisionState.DRAFT && !archived;
    }

    private static Verdict worst(Stream<Summary> summaries, List<String> ruleSets) {
        return summaries
                .filter(each -> ruleSets.contains(each.ruleSet()))
                .map(Summary::verdict)
                .reduce(Verdict::worse)
                .orElse(Verdict.NEEDS_TESTING);
    }
}
