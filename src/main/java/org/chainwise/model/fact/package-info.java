/** The facts that rules match, ours and a plant's own. All values are SI. */
@NullMarked
package org.chainwise.model.fact;

import org.jspecify.annotations.NullMarked;
