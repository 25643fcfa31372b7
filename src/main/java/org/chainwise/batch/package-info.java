/** Answers many drives on every core, and writes the results in input order. Internal. */
@NullMarked
package org.chainwise.batch;

import org.jspecify.annotations.NullMarked;
