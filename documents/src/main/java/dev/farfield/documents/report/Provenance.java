package dev.farfield.documents.report;

import java.util.List;

/**
 * Where a report's figures come from.
 *
 * @param softwareVersion the release that computed the result
 * @param contentHash the hash that approval put on the revision; may be empty
 * @param assumptions what was assumed in reading the input, such as the distance for a table that states none
 */
public record Provenance(String softwareVersion, String contentHash, List<String> assumptions, List<CitedFile> files) {

    /**
     * A file of evidence.
     *
     * @param about what it is attached to, such as "Antenna PCB"
     */
    public record CitedFile(String name, String about, String sha256) {}
}
