package dev.farfield.persistence.project;

import org.jspecify.annotations.Nullable;

/**
 * One device in one market that the project needs of it.
 *
 * @param certificationVersion passed back when recording progress; 0 while there is none
 */
public record Cell(MarketStatus standing, @Nullable Certification certification, long certificationVersion) {}
