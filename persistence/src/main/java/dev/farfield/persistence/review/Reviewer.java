package dev.farfield.persistence.review;

/** Someone who may approve a revision. The full name may be empty. */
public record Reviewer(String username, String fullName) {}
