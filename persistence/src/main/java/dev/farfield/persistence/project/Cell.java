package dev.farfield.persistence.project;

import dev.farfield.persistence.device.Standing;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One device in one market that the project needs of it.
 *
 * @param standing the revision's in this market; null where it was not assessed in it
 * @param certificationVersion passed back when recording progress; 0 while there is none
 * @param certificationHolds false where it was filed for other inputs than those shown, or for a result no longer true
 * @param doubts why the certification needs a look, and what has changed since it was filed, in sentences
 */
public record Cell(
        MarketStatus market,
        @Nullable Standing standing,
        @Nullable Certification certification,
        long certificationVersion,
        boolean certificationHolds,
        List<String> doubts) {

    public boolean needsALook() {
        return !doubts.isEmpty();
    }

    /** Whether there is a grant for what the project shows. */
    public boolean granted() {
        return certificationHolds && certification != null && certification.stage() == Stage.GRANTED;
    }

    /** The certification at a glance, such as "Granted for revision A: needs a look"; empty where there is none. */
    public String progress() {
        return certification == null ? "" : certification.headline() + (needsALook() ? ": needs a look" : "");
    }

    Cell withDoubts(List<String> more) {
        return new Cell(
                market,
                standing,
                certification,
                certificationVersion,
                certificationHolds,
                Stream.concat(more.stream(), doubts.stream()).toList());
    }
}
