/** The words that a choice field takes. */
@NullMarked
package org.chainwise.model.choice;

import org.jspecify.annotations.NullMarked;
