package dev.farfield.core.rules;

/** How well a table's figures are confirmed. */
public enum Confirmation {
    LAW("Law", "Read in the regulation or a national enactment of it"),
    SECONDARY("Secondary", "Read in lab reports or other implementations"),
    UNCONFIRMED("Unconfirmed", "Not checked against any text");

    private final String label;
    private final String meaning;

    Confirmation(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }
}
