package dev.farfield.web.api;

/** Whether a device, antenna or project is to be archived. */
public record Archiving(boolean archived) {}
