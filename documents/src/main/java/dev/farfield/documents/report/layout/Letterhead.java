package dev.farfield.documents.report.layout;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The lab as it appears on its reports. The texts may be empty.
 *
 * @param accreditation its accreditation and its registrations with authorities, one to a line
 * @param extraFont asked for only when a document needs it, since such fonts run to megabytes
 */
public record Letterhead(
        String name,
        String address,
        String accreditation,
        @Nullable Logo logo,
        Supplier<Optional<ExtraFont>> extraFont) {

    boolean isBlank() {
        return name.isBlank() && details().isBlank() && logo == null;
    }

    /** Returns what is printed under the name. */
    String details() {
        return (oneLine(address, ", ") + "\n" + oneLine(accreditation, " · ")).strip();
    }

    private static String oneLine(String text, String separator) {
        return text.lines()
                .map(line -> line.strip().replaceFirst(",$", ""))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(separator));
    }
}
