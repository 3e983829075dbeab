/** Runs the web application on Payara Micro. */
@NullMarked
package dev.farfield.launcher.serve;

import org.jspecify.annotations.NullMarked;
