package dev.farfield.persistence.portfolio;

import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.project.MarketStatus;
import java.time.Instant;

/**
 * What waits for one user. Each list has the first few, and the total of all.
 *
 * @param reviews those submitted to the user first, then those that wait for any reviewer; the oldest first
 * @param returned drafts that the user submitted and that came back
 * @param setbacks devices that got worse in the user's projects, the worst first
 * @param due the user's unfinished projects that are overdue or due within two weeks
 */
public record Yours(
        Page<WaitingReview> reviews, Page<ReturnedDraft> returned, Page<Setback> setbacks, Page<ProjectRow> due) {

    /** A revision in review. It is named if it was submitted to this user in particular. */
    public record WaitingReview(
            long deviceId,
            String model,
            String revision,
            Standing standing,
            String submittedBy,
            Instant submittedAt,
            boolean named) {}

    public record ReturnedDraft(
            long deviceId, String model, String revision, String returnedBy, String comment, int openComments) {}

    /**
     * A device that got worse in a project, with its worst revision and market there as they are now.
     *
     * @param version passed back when marking it as seen
     * @param cause the action that made it worse
     */
    public record Setback(
            long projectId,
            String project,
            long deviceId,
            String model,
            String revision,
            long version,
            Standing standing,
            MarketStatus worst,
            String cause,
            String causedBy,
            Instant causedAt) {}

    public long total() {
        return reviews.total() + returned.total() + setbacks.total() + due.total();
    }
}
