/** What every page shares: display formats, paging links and charts. */
@NullMarked
package dev.farfield.web.ui;

import org.jspecify.annotations.NullMarked;
