/** The library's entry point, {@link org.chainwise.Advisor}. */
@NullMarked
package org.chainwise;

import org.jspecify.annotations.NullMarked;
