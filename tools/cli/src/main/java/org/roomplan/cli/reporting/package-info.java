/** Progress, summaries and findings, as lines for people to read. */
@NullMarked
package org.roomplan.cli.reporting;

import org.jspecify.annotations.NullMarked;
