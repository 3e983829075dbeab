package dev.farfield.documents.report.layout;

/** The colour of a verdict or a notice. It always goes with a word, so that a grey copy says the same. */
public enum Tone {
    NEUTRAL("1F3A5F", "F1F4F8"),
    GOOD("1B6B3A", "EDF7F0"),
    WARNING("8A5A00", "FDF5E3"),
    BAD("B3261E", "FCEEED");

    private final String ink;
    private final String wash;

    Tone(String ink, String wash) {
        this.ink = ink;
        this.wash = wash;
    }

    String ink() {
        return ink;
    }

    String wash() {
        return wash;
    }
}
