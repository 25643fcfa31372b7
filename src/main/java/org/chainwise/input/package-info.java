/** Internal: reads and checks what users write. */
@NullMarked
package org.chainwise.input;

import org.jspecify.annotations.NullMarked;
