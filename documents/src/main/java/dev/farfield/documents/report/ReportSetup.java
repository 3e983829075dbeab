package dev.farfield.documents.report;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the engineer chooses for a report. Texts may be empty.
 *
 * @param measured the inputs that the lab measured; the applicant declared the rest
 * @param fixed whether the device is installed in one place. One that people come close to is portable all the same
 * @param earlier what a change report starts from
 */
public record ReportSetup(
        String applicant,
        String applicantAddress,
        Set<InputKind> measured,
        boolean fixed,
        boolean annexes,
        @Nullable EarlierFiling earlier) {}
