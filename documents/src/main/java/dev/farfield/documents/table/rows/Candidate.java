package dev.farfield.documents.table.rows;

/**
 * A power in dBm or a net gain in dBi from which a table may fairly have calculated its results.
 *
 * @param roundingDb by how much the printed inputs may have been rounded
 */
public record Candidate(double decibels, double roundingDb) {}
