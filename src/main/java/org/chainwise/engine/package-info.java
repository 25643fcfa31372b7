/** Internal: the only package that talks to Drools. */
@NullMarked
package org.chainwise.engine;

import org.jspecify.annotations.NullMarked;
