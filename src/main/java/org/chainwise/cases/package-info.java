/** Internal: runs case files, each an input and what must come out. */
@NullMarked
package org.chainwise.cases;

import org.jspecify.annotations.NullMarked;
