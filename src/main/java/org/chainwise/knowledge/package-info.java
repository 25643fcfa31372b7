/** Internal: loads the tables and texts of {@code knowledge/} from the jar, each on first use. */
@NullMarked
package org.chainwise.knowledge;

import org.jspecify.annotations.NullMarked;
