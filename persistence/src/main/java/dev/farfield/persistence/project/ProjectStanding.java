package dev.farfield.persistence.project;

import dev.farfield.persistence.device.Standing;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a project's status rests on, with the words for it that pages, exports and reports share.
 *
 * @param incomplete whether it needs testing only because devices have no modes yet
 * @param drafts how many of its devices it looks at in a revision that nobody has approved
 * @param outOfDate how many it looks at in a revision that is out of date
 * @param approvedNotPassing how many of those drafts stand in front of an approved revision that does not pass
 * @param needingALook how many of its certifications need a look
 */
public record ProjectStanding(
        Status status, boolean incomplete, long drafts, long outOfDate, long approvedNotPassing, long needingALook) {

    /** Whether it is a pass that nobody has approved in full. */
    public boolean restsOnDraft() {
        return status == Status.PASS && drafts > 0;
    }

    /** The status at a glance. */
    public String headline() {
        if (status != Status.PASS) {
            return incomplete ? Standing.INCOMPLETE : status.label();
        }
        if (drafts > 0) {
            return "Passes as a draft";
        }
        return outOfDate > 0 ? "Passes, but out of date" : "Approved and still true";
    }

    /** What else a project manager should know, such as "2 revisions are out of date". */
    public List<String> notes() {
        return Stream.of(
                        counted(
                                approvedNotPassing,
                                "approved revision does not pass",
                                "approved revisions do not pass"),
                        counted(outOfDate, "revision is out of date", "revisions are out of date"),
                        counted(needingALook, "certification needs a look", "certifications need a look"))
                .filter(note -> !note.isEmpty())
                .toList();
    }

    /** How to colour it, in the words of {@link Standing#tone}. */
    public String tone() {
        return switch (status) {
            case FAIL -> "danger";
            case NEEDS_TESTING -> incomplete ? "neutral" : "warning";
            case NOT_ASSESSED -> "neutral";
            case PASS -> {
                if (outOfDate > 0 || approvedNotPassing > 0) {
                    yield "warning";
                }
                yield drafts > 0 ? "info" : "success";
            }
        };
    }

    private static String counted(long count, String one, String several) {
        return count == 0 ? "" : count + " " + (count == 1 ? one : several);
    }
}
