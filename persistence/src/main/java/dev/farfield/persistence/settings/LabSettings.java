package dev.farfield.persistence.settings;

/**
 * The lab's settings as they stood when read.
 *
 * @param onePersonApproval whether a reviewer may approve their own work
 * @param nearLimitMarginDb a pass with less margin than this counts as near the limit
 * @param version passed back when saving, so that a concurrent change is noticed
 */
public record LabSettings(
        String labName,
        String labAddress,
        boolean onePersonApproval,
        double nearLimitMarginDb,
        String decisionRule,
        long version) {}
