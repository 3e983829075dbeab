package dev.farfield.persistence.settings;

import dev.farfield.core.Numbers;
import dev.farfield.persistence.history.FieldChange;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The lab's settings as they stood when read.
 *
 * @param onePersonApproval whether a reviewer may approve their own work
 * @param nearLimitMarginDb a pass with less margin than this counts as near the limit
 * @param accreditation its accreditation and its registrations with authorities, one to a line
 * @param version passed back when saving, so that a concurrent change is noticed
 */
public record LabSettings(
        String labName,
        String labAddress,
        boolean onePersonApproval,
        double nearLimitMarginDb,
        String decisionRule,
        String accreditation,
        long version) {

    List<FieldChange> changesFrom(LabSettings old) {
        return Stream.of(
                        new FieldChange("Lab name", old.labName, labName),
                        new FieldChange("Address", old.labAddress, labAddress),
                        new FieldChange("Accreditation", old.accreditation, accreditation),
                        new FieldChange("One-person approval", old.approvalInWords(), approvalInWords()),
                        new FieldChange("Near-limit margin", old.marginInWords(), marginInWords()),
                        new FieldChange("Decision rule", old.decisionRule, decisionRule))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
    }

    private String approvalInWords() {
        return onePersonApproval ? "Allowed" : "Not allowed";
    }

    private String marginInWords() {
        return Numbers.exact(nearLimitMarginDb) + " dB";
    }
}
