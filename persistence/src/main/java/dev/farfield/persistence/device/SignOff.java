package dev.farfield.persistence.device;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who has had a revision in hand.
 *
 * @param submittedBy null while it is a draft
 * @param reviewer whom it was submitted to; null if to any reviewer, or while it is a draft
 * @param returnedBy who sent it back to draft, until it is submitted again
 * @param approval kept when it is superseded or withdrawn
 */
public record SignOff(
        String createdBy,
        Instant createdAt,
        @Nullable String submittedBy,
        @Nullable Instant submittedAt,
        @Nullable String reviewer,
        @Nullable String returnedBy,
        @Nullable String returnComment,
        @Nullable Approval approval) {}
