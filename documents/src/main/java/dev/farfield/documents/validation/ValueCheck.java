package dev.farfield.documents.validation;

/** One expected value beside the one obtained, both as printed. */
public record ValueCheck(String quantity, String expected, String obtained, boolean agrees) {}
