/** Internal: results as documents, text and JSON. */
@NullMarked
package org.chainwise.report;

import org.jspecify.annotations.NullMarked;
