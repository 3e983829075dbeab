package dev.farfield.web.api.protocol;

import dev.farfield.persistence.portfolio.ProjectRow;

/** The device and market that decide a project's status. */
record WorstCellJson(long deviceId, String model, String revision, CellStandingJson standing) {
    static WorstCellJson of(ProjectRow.WorstCell cell) {
        return new WorstCellJson(
                cell.deviceId(), cell.model(), cell.revision(), CellStandingJson.of(cell.market(), cell.standing()));
    }
}
