/** The shared antenna catalogue, and what a change to it does to the revisions that use it. */
@NullMarked
package dev.farfield.persistence.antenna;

import org.jspecify.annotations.NullMarked;
