/** The web app and its JSON API: a thin shell over the advisor. It keeps no state and reads no file. */
@NullMarked
package org.chainwise.web;

import org.jspecify.annotations.NullMarked;
