/** What every request and reply has in common: headers, proxies, parameters and downloads. */
@NullMarked
package dev.farfield.web.http;

import org.jspecify.annotations.NullMarked;
