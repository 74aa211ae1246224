/** Plans as files to download. */
@NullMarked
package org.roomplan.plan.exports;

import org.jspecify.annotations.NullMarked;
