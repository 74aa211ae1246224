/** What all pages share: their frame, addresses, forms and errors. */
@NullMarked
package org.roomplan.plan.pages.frame;

import org.jspecify.annotations.NullMarked;
