/** Internal: reviews a drive, and finds and proves fixes. */
@NullMarked
package org.chainwise.review;

import org.jspecify.annotations.NullMarked;
