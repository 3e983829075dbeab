package dev.farfield.documents.report;

import dev.farfield.core.device.Device;
import dev.farfield.core.evaluation.Result;
import java.util.List;
import java.util.Map;

/**
 * The approved revision that a change report starts from, with what was issued and granted for it.
 *
 * @param reports such as "RF-2026-0001 of 2026-03-04", by rule set
 * @param grants each grant's id and date, by rule set
 */
public record EarlierFiling(
        Device device, Result result, Map<String, List<String>> reports, Map<String, List<String>> grants) {}
