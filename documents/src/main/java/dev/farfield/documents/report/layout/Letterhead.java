package dev.farfield.documents.report.layout;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lab as it appears on its reports. The name and address may be empty.
 *
 * @param extraFont asked for only when a document needs it, since such fonts run to megabytes
 */
public record Letterhead(
        String name, String address, @Nullable Logo logo, Supplier<Optional<ExtraFont>> extraFont) {

    /** No lab is named. */
    public static final Letterhead NONE = new Letterhead("", "", null, Optional::empty);

    boolean isBlank() {
        return name.isBlank() && address.isBlank() && logo == null;
    }
}
