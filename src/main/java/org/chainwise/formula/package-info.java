/** Pure functions in SI units: millimetres, newtons, kilowatts, rpm, metres a second. No tables and no judgement. */
@NullMarked
package org.chainwise.formula;

import org.jspecify.annotations.NullMarked;
