package dev.farfield.persistence.report;

import java.util.List;
import java.util.Map;

/**
 * A report as it is stored.
 *
 * @param byFormat the content of each file
 * @param warnings what its issuer should know of it
 */
public record ReportFiles(Map<String, byte[]> byFormat, List<String> warnings) {}
