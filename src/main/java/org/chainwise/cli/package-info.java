/** The command line: a thin shell over {@code Advisor}. Its flags are promised; its classes are internal. */
@NullMarked
package org.chainwise.cli;

import org.jspecify.annotations.NullMarked;
