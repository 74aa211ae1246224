/** Fields and lists that several input pages have. */
@NullMarked
package org.roomplan.plan.pages.fields;

import org.jspecify.annotations.NullMarked;
