package dev.farfield.web;

/** Stand-ins for records from outside the API, after someone has added to them. */
public final class Grown {
    private Grown() {}

    /** Listed in exposed.txt without the note. */
    public record Prompt(String code, String internalNote, String message) {}

    /** Listed in exposed.txt with a name. */
    public record Subject(String kind, long id, String title) {}
}
