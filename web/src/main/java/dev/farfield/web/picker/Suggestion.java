package dev.farfield.web.picker;

import java.io.Serializable;

/** A device, antenna or project that was offered or picked. The detail tells namesakes apart while choosing. */
public record Suggestion(long id, String name, String detail) implements Serializable {}
