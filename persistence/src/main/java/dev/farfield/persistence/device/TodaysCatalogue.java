package dev.farfield.persistence.device;

import dev.farfield.core.device.Antenna;
import dev.farfield.persistence.antenna.Antennas;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives revisions the catalogue's figures of today, with one statement however many there are. */
@ApplicationScoped
public class TodaysCatalogue {
    @Inject
    Antennas antennas;

    /** For these revisions only. Proposed antennas, by id, stand in for what the catalogue has. */
    public Function<RevisionInputs, TodaysInputs> serving(List<RevisionInputs> revisions, Map<Long, Antenna> proposed) {
        // The others were read with today's figures.
        Set<Long> ofFrozen = revisions.stream()
                .filter(revision -> revision.state().frozen())
                .flatMap(revision -> revision.catalogueIds().values().stream())
                .collect(Collectors.toSet());
        Map<Long, Antenna> catalogue = new HashMap<>(proposed);
        antennas.loadAll(ofFrozen).forEach((id, entry) -> catalogue.putIfAbsent(id, entry.antenna()));
        return revision -> TodaysInputs.of(revision.device(), revision.catalogueIds(), catalogue);
    }
}
