package dev.farfield.persistence.device;

/**
 * A draft after a change.
 *
 * @param changed whether the change made a new version, by which it can be undone
 * @param overOthers whether the draft had moved on from the version that the user saw
 */
public record Saved(Revision revision, boolean changed, boolean overOthers) {}
