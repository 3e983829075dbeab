/** Certified radio modules: putting one in a host, how a host departs from it, and how a host follows its changes. */
@NullMarked
package dev.farfield.core.module;

import org.jspecify.annotations.NullMarked;
