/** What makes a semester valid, and how its faults are told. */
@NullMarked
package org.roomplan.contracts.validation;

import org.jspecify.annotations.NullMarked;
