package dev.farfield.web.api.protocol;

/** A reply that another part of Farfield has already written as a JSON object. */
public record JsonText(String json) {}
