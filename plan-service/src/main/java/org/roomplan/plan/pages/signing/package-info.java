/** Signing in and out. */
@NullMarked
package org.roomplan.plan.pages.signing;

import org.jspecify.annotations.NullMarked;
