/** What the server's operators watch: metrics and backups. */
@NullMarked
package dev.farfield.web.monitoring;

import org.jspecify.annotations.NullMarked;
