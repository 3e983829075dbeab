/** Shared by the packages of core, and no part of its public interface. */
@NullMarked
package dev.farfield.core.internal;

import org.jspecify.annotations.NullMarked;
