package dev.farfield.benchmark;

import java.util.Locale;

/** Prints figures as rows of a Markdown table, as they are measured. Progress goes to standard error. */
final class Measurements {
    private Measurements() {}

    static void begin() {
        System.out.printf(
                "%d cores, %s %s, Java %s%n%n| Work | Measured |%n|---|---|%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version());
    }

    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency on the annotation.
    static void add(String work, String format, Object... values) {
        System.out.println("| " + work + " | " + String.format(Locale.ROOT, format, values) + " |");
    }
}
