/** Shares a node's threads and connections between readers, writers and the health check. */
@NullMarked
package dev.farfield.web.load;

import org.jspecify.annotations.NullMarked;
