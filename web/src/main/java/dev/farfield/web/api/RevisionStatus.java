package dev.farfield.web.api;

import dev.farfield.core.evaluation.Verdict;
import dev.farfield.persistence.device.Revision;
import dev.farfield.persistence.device.RevisionState;
import dev.farfield.persistence.device.SignOff;
import dev.farfield.persistence.device.Standing;
import dev.farfield.persistence.review.CautionToAcknowledge;
import dev.farfield.web.api.protocol.Created;
import dev.farfield.web.api.protocol.Versioned;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Where a revision stands, without its inputs and result.
 *
 * @param cautions what an approval has to acknowledge, by key
 * @param catalogueIds the catalogue entry of each antenna, by its name in the device
 */
public record RevisionStatus(
        long deviceId,
        String model,
        String revision,
        long version,
        RevisionState state,
        Verdict verdict,
        Standing standing,
        boolean archived,
        boolean antennaChanged,
        boolean rulesChanged,
        SignOff signOff,
        List<CautionToAcknowledge> cautions,
        Map<String, Long> catalogueIds) {

    static Versioned<RevisionStatus> of(Revision revision) {
        return of(revision, revision.result().verdict());
    }

    /** With the verdict of its standing in place of the recorded one. */
    static Versioned<RevisionStatus> toActOn(Revision revision) {
        return of(revision, revision.standing().verdict());
    }

    private static Versioned<RevisionStatus> of(Revision revision, Verdict verdict) {
        RevisionStatus status = new RevisionStatus(
                revision.deviceId(),
                revision.device().identity().model(),
                revision.label(),
                revision.version(),
                revision.state(),
                verdict,
                revision.standing(),
                revision.archived(),
                revision.antennaChanged(),
                revision.rulesChanged(),
                revision.signOff(),
                CautionToAcknowledge.in(revision.result()),
                revision.catalogueIds());
        return new Versioned<>(status, revision.version());
    }

    static Created<Versioned<RevisionStatus>> ofNewDevice(Revision first) {
        return new Created<>("devices/" + first.deviceId(), of(first));
    }

    static Created<Versioned<RevisionStatus>> ofNewRevision(Revision revision) {
        String label =
                URLEncoder.encode(revision.label(), StandardCharsets.UTF_8).replace("+", "%20");
        return new Created<>("devices/" + revision.deviceId() + "/revisions/" + label, of(revision));
    }
}
