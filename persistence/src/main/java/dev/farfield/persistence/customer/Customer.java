package dev.farfield.persistence.customer;

/** Someone the lab works for. */
public record Customer(long id, long version, CustomerDetails details, boolean archived) {}
