/** Internal: builds facts from inputs, tables and formulas when the derive rules ask for them. */
@NullMarked
package org.chainwise.engine.derive;

import org.jspecify.annotations.NullMarked;
