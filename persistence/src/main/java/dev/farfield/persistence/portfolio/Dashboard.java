package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.history.HistoryEntry;
import java.util.List;

/**
 * What is at risk across the lab. It looks at the revisions in use of devices that are not archived: the current one,
 * the approved one, and those that projects have pinned.
 *
 * @param failing those furthest over the limit first
 * @param projects the first by due date
 * @param thinnest the passes with the least margin
 * @param anyDevices false in an empty installation
 */
public record Dashboard(
        List<Count> counts,
        double nearLimitMarginDb,
        List<DeviceRow> failing,
        List<DeviceRow> needingTesting,
        List<DeviceRow> thinnest,
        List<ProjectRow> projects,
        List<HistoryEntry> activity,
        boolean anyDevices) {

    /** The number of rows that the device list has for a status. */
    public record Count(DeviceStatus status, long devices) {}
}
