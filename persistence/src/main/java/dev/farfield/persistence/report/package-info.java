/** Issued reports: numbered, stored byte for byte, and never changed. */
@NullMarked
package dev.farfield.persistence.report;

import org.jspecify.annotations.NullMarked;
