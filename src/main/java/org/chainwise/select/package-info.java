/** Internal: searches for drives that suit a duty. */
@NullMarked
package org.chainwise.select;

import org.jspecify.annotations.NullMarked;
