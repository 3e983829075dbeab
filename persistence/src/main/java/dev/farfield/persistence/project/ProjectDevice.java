package dev.farfield.persistence.project;

import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.Standing;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of a project's matrix: the revision that the project looks at, in each market it needs.
 *
 * @param version passed back when changing the placement
 * @param newerRevision the device's current revision, where that is later than the pinned one
 * @param ownMarkets whether the markets were chosen for this device, and do not follow the project's
 * @param standing the revision's, in those of its markets that the project needs
 * @param approved the device's approved revision in the same markets, where the project looks at a draft
 */
public record ProjectDevice(
        long deviceId,
        long version,
        String model,
        String fccId,
        String revision,
        RevisionState state,
        boolean outOfDate,
        boolean archived,
        boolean pinned,
        @Nullable String newerRevision,
        boolean ownMarkets,
        List<Cell> cells,
        Standing standing,
        @Nullable OtherRevision approved) {

    /** Null where the project does not need this market of the device. */
    public @Nullable Cell cell(String ruleSet) {
        return cells.stream()
                .filter(cell -> cell.market().ruleSet().equals(ruleSet))
                .findFirst()
                .orElse(null);
    }

    public List<String> markets() {
        return cells.stream().map(cell -> cell.market().ruleSet()).toList();
    }

    public MarketStatus worst() {
        return cells.stream().map(Cell::market).max(MarketStatus.BY_SEVERITY).orElseThrow();
    }

    public Placement placement() {
        return new Placement(pinned ? revision : null, ownMarkets ? markets() : null);
    }

    ProjectDevice withCells(List<Cell> all) {
        Standing needed = all.stream()
                .map(Cell::standing)
                .filter(Objects::nonNull)
                .reduce(Standing::and)
                .orElse(standing);
        return new ProjectDevice(
                deviceId,
                version,
                model,
                fccId,
                revision,
                state,
                outOfDate,
                archived,
                pinned,
                newerRevision,
                ownMarkets,
                List.copyOf(all),
                needed,
                approved);
    }
}
