/** The pictures, made once as SVG for pages and reports. */
@NullMarked
package org.chainwise.report.picture;

import org.jspecify.annotations.NullMarked;
