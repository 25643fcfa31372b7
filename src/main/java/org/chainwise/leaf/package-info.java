/** Sizing of leaf chains. */
@NullMarked
package org.chainwise.leaf;

import org.jspecify.annotations.NullMarked;
