/** Sets and marks exercises with the rule base, and keeps a learner's progress. Internal. */
@NullMarked
package org.chainwise.train;

import org.jspecify.annotations.NullMarked;
