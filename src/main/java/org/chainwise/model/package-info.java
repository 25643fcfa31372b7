/** Immutable inputs and results. With {@code Advisor} and the packages below this one, the public Java surface. */
@NullMarked
package org.chainwise.model;

import org.jspecify.annotations.NullMarked;
