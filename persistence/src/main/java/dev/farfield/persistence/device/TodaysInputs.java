package dev.farfield.persistence.device;

import dev.farfield.core.InvalidInputException;
import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.BandGain;
import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Coverage;
import dev.farfield.core.evaluation.Evaluator;
import dev.farfield.core.evaluation.Summary;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.module.ModuleChange;
import dev.farfield.core.module.RadioModule;
import dev.farfield.persistence.antenna.AntennaFields;
import dev.farfield.persistence.antenna.CatalogueAntenna;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A revision's inputs with the antennas and modules of today.
 *
 * @param changes a sentence for each antenna or module that has changed in a way that touches the revision
 * @param gap why an antenna of today no longer serves a mode; it then keeps its old gain for what it lacks
 */
public record TodaysInputs(
        Device device, List<String> changes, @Nullable String gap) {
    private static final int NAMED = 3;

    /** Takes the catalogue's antennas by id. One that is not among them stays as the revision has it. */
    static TodaysInputs of(
            Device stored, Map<String, Long> catalogueIds, Map<Long, Antenna> catalogue, List<ModuleChange> modules) {
        // An outside result that was frozen without saying what it covers, covers the figures it was frozen with.
        Device device = Coverage.settled(stored, null);
        List<String> changes = new ArrayList<>();
        String gap = null;
        for (Antenna use : stored.antennas()) {
            Antenna part = catalogue.get(Objects.requireNonNull(catalogueIds.get(use.name())));
            if (part == null || CatalogueAntenna.samePart(part, use)) {
                continue;
            }
            Antenna today = part.inPlaceOf(use);
            changes.add(inWords(use, today));
            try {
                device = with(device, today);
            } catch (InvalidInputException e) {
                gap = e.reason();
                Stream<BandGain> lacking = use.gains().stream().filter(old -> !today.covers(old.band()));
                device = with(
                        device,
                        today.withGains(
                                Stream.concat(today.gains().stream(), lacking).toList()));
            }
        }
        for (ModuleChange change : modules) {
            ModuleChange.Followed followed = change.applyTo(device);
            device = followed.device();
            if (!followed.differences().isEmpty()) {
                changes.add(inWords(change.after(), followed.differences()));
            }
        }
        return new TodaysInputs(device, List.copyOf(changes), gap);
    }

    /** A gain that the catalogue no longer states cannot show a pass. */
    public List<Summary> summarize(Evaluator evaluator, List<String> ruleSets) {
        List<Summary> summaries = evaluator.summarize(device, ruleSets);
        return gap == null
                ? summaries
                : summaries.stream()
                        .map(each -> new Summary(
                                each.ruleSet(),
                                each.verdict().worse(Verdict.NEEDS_TESTING),
                                each.basis(),
                                each.totalRatio(),
                                each.minDistanceCm(),
                                each.cause()))
                        .toList();
    }

    private static Device with(Device device, Antenna changed) {
        return device.withAntennas(device.antennas().stream()
                .map(each -> each.name().equals(changed.name()) ? changed : each)
                .toList());
    }

    private static String inWords(RadioModule module, List<String> differences) {
        return differences.stream()
                .limit(NAMED)
                .collect(Collectors.joining(
                        "; ",
                        "Module " + module.name() + " has changed in the library (",
                        differences.size() > NAMED ? "; and more)." : ")."));
    }

    private static String inWords(Antenna was, Antenna now) {
        return "Antenna " + was.name() + " has changed in the catalogue" + AntennaFields.differences(was, now) + ".";
    }
}
