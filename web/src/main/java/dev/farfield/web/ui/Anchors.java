package dev.farfield.web.ui;

import org.jspecify.annotations.Nullable;

/** The ids of rows on the device page. They follow from names alone, so that any page can link to one. */
public final class Anchors {
    private Anchors() {}

    public static String modeAnchor(@Nullable String radio, @Nullable String mode) {
        return "mode-" + encode(radio) + "-" + encode(mode);
    }

    /** A name in letters, digits and underscores; different names stay different. */
    public static String encode(@Nullable String name) {
        StringBuilder id = new StringBuilder();
        for (int i = 0; name != null && i < name.length(); i++) {
            char character = name.charAt(i);
            if (character < 128 && Character.isLetterOrDigit(character)) {
                id.append(character);
            } else {
                id.append('_').append(Integer.toHexString(character)).append('_');
            }
        }
        return id.toString();
    }
}
