/** Reads CSV files and workbooks as streams of rows under a header. Internal. */
@NullMarked
package org.chainwise.input.sheet;

import org.jspecify.annotations.NullMarked;
