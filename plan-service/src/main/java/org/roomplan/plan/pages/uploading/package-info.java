/** Uploading spreadsheets: their columns, a preview, and the confirmation. */
@NullMarked
package org.roomplan.plan.pages.uploading;

import org.jspecify.annotations.NullMarked;
