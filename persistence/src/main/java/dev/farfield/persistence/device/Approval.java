package dev.farfield.persistence.device;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's statement that the record is right, which is not a statement that the device complies.
 *
 * @param contentHash SHA-256 of the frozen inputs, result, rule editions and software version
 * @param acknowledged the cautions, as they were worded
 */
public record Approval(
        String approvedBy,
        Instant approvedAt,
        @Nullable String comment,
        String contentHash,
        String softwareVersion,
        List<String> ruleEditions,
        List<String> acknowledged) {}
