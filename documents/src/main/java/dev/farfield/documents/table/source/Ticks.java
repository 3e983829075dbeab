package dev.farfield.documents.table.source;

import java.util.regex.Pattern;

/** A form's options, each behind a box that is ticked or empty. */
public final class Ticks {
    private static final Pattern TICKED = Pattern.compile("[☒☑■⊠✓✔]");
    private static final Pattern UNTICKED = Pattern.compile("[☐□◻][^☒☑■⊠✓✔]*");

    /** Boxes may follow their options instead, and then the text ends with one. */
    private static final Pattern BOX_LAST = Pattern.compile("[☐□◻☒☑■⊠✓✔]\\W*$");

    private Ticks() {}

    /** Without the options that were not chosen. Where none is ticked all stay, since the boxes may be bullets. */
    public static String chosen(String text) {
        return TICKED.matcher(text).find() && !BOX_LAST.matcher(text).find()
                ? UNTICKED.matcher(text).replaceAll("")
                : text;
    }

    /** Whether an empty box leaves it in doubt that the text applies. */
    public static boolean inDoubt(String text) {
        return UNTICKED.matcher(chosen(text)).find();
    }
}
