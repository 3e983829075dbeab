package dev.farfield.persistence.device;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.Sql;
import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/**
 * How a stored result stands today, with the words for it that pages, exports and reports share.
 *
 * @param recorded the verdict as stored, which for a frozen revision never changes
 * @param verdictToday the verdict with today's antennas and rules
 * @param causes a sentence for each reason why it is out of date
 * @param incomplete whether it has no modes yet
 */
public record Standing(
        RevisionState state, Verdict recorded, Verdict verdictToday, List<String> causes, boolean incomplete)
        implements Serializable {
    /** What users read in place of "Needs testing" where there is nothing to test yet. */
    public static final String INCOMPLETE = "Incomplete";

    public Standing {
        causes = List.copyOf(causes);
    }

    /** Reads the columns of the view {@code revision_standing}, or of a query that names its columns the same. */
    public static Standing read(ResultSet row) throws SQLException {
        return read(row, "");
    }

    /** The same, where each column's name has a prefix. */
    public static Standing read(ResultSet row, String prefix) throws SQLException {
        return new Standing(
                RevisionState.parse(row.getString(prefix + "state")),
                Verdict.parse(row.getString(prefix + "recorded")),
                Verdict.parse(row.getString(prefix + "verdict_today")),
                Sql.texts(row, prefix + "causes"),
                row.getBoolean(prefix + "incomplete"));
    }

    /** The same revision over the markets of both. */
    public Standing and(Standing other) {
        return with(recorded.worse(other.recorded), verdictToday.worse(other.verdictToday));
    }

    Standing with(Verdict recorded, Verdict verdictToday) {
        return new Standing(state, recorded, verdictToday, causes, incomplete);
    }

    public boolean outOfDate() {
        return !causes.isEmpty();
    }

    /** The verdict to act on: the worse of the record and today, and never a pass once it is withdrawn. */
    public Verdict verdict() {
        Verdict worse = recorded.worse(verdictToday);
        return state == RevisionState.WITHDRAWN ? worse.worse(Verdict.NEEDS_TESTING) : worse;
    }

    /** The word for {@link #verdict}, which does not ask for tests of a withdrawn or an empty revision. */
    public String verdictLabel() {
        if (state == RevisionState.WITHDRAWN && verdict() != Verdict.FAIL) {
            return state.label();
        }
        return incomplete ? INCOMPLETE : verdict().label();
    }

    public boolean worseToday() {
        return verdictToday.compareTo(recorded) > 0;
    }

    /** Whether it is a pass that nobody has approved. */
    public boolean restsOnDraft() {
        return !state.frozen() && verdict() == Verdict.PASS;
    }

    /** Whether it is the approved revision, and nothing that it rests on has changed. */
    public boolean stillTrue() {
        return state == RevisionState.APPROVED && !outOfDate();
    }

    /** The standing at a glance. */
    public String headline() {
        return switch (state) {
            case WITHDRAWN -> state.label();
            case DRAFT -> incomplete ? INCOMPLETE : does(recorded) + " as a draft";
            case IN_REVIEW -> does(recorded) + " as a draft, in review";
            case APPROVED, SUPERSEDED -> approvedHeadline();
        };
    }

    /** Why it is out of date; empty if it is not. */
    public String cause() {
        return String.join(" ", causes);
    }

    /** What to do about it; empty if nothing needs doing. */
    public String nextStep() {
        return switch (state) {
            case DRAFT -> incomplete ? "Add a radio and its modes." : remedy("Submit it for review.");
            case IN_REVIEW -> "A reviewer approves it or returns it.";
            case APPROVED -> {
                if (worseToday()) {
                    yield "Start a new revision that passes with today's figures, or withdraw this one.";
                }
                yield outOfDate() ? "Start a new revision, and have it approved with today's figures." : remedy("");
            }
            case SUPERSEDED -> outOfDate() ? "Use a later revision in its place." : "";
            case WITHDRAWN -> "Do not rely on it or on its reports.";
        };
    }

    /** How to colour it: success, info, warning, danger or neutral. Only an approved pass that holds is a success. */
    public String tone() {
        if (state == RevisionState.WITHDRAWN || incomplete) {
            return "neutral";
        }
        if (verdict() == Verdict.FAIL) {
            return "danger";
        }
        if (verdict() == Verdict.NEEDS_TESTING || outOfDate()) {
            return "warning";
        }
        return stillTrue() ? "success" : "info";
    }

    private String approvedHeadline() {
        boolean inForce = state == RevisionState.APPROVED;
        if (worseToday()) {
            return (inForce ? "Was approved, but " : "Superseded, and ") + would(verdictToday);
        }
        String was = switch (recorded) {
            case PASS -> state.label();
            case NEEDS_TESTING -> inForce ? "Approved as needing testing" : "Superseded, and needed testing";
            case FAIL -> inForce ? "Approved as failing" : "Superseded, and failed";
        };
        if (outOfDate()) {
            return was + "; out of date" + (verdictToday == Verdict.PASS ? ", but " : ", and ") + would(verdictToday);
        }
        return recorded == Verdict.PASS ? was + (inForce ? " and" : ", but") + " still true" : was;
    }

    private String remedy(String ifPassing) {
        String where = state.frozen() ? "In a new revision, " : "In this draft, ";
        return switch (verdict()) {
            case PASS -> ifPassing;
            case NEEDS_TESTING -> where + "enter a test result, or change what keeps it from being calculated.";
            case FAIL -> where + "lower the power, gain or duty, or raise the distance.";
        };
    }

    private static String does(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "Passes";
            case NEEDS_TESTING -> "Needs testing";
            case FAIL -> "Fails";
        };
    }

    private static String would(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "would pass today";
            case NEEDS_TESTING -> "would need testing today";
            case FAIL -> "would fail today";
        };
    }
}
