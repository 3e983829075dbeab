package dev.farfield.core.evaluation;

import org.jspecify.annotations.Nullable;

/** A radio's worst mode and what it adds to a sum. The ratio is null where the mode has none to add. */
public record Share(String radio, String mode, @Nullable Double ratio) {}
