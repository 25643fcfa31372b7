/** Troubleshooting: from a technician's words and measurements to causes, checks and parts. */
@NullMarked
package org.chainwise.diagnose;

import org.jspecify.annotations.NullMarked;
