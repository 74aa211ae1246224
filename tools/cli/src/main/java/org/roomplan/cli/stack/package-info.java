/** Kafka, PostgreSQL and the services as processes on this machine. */
@NullMarked
package org.roomplan.cli.stack;

import org.jspecify.annotations.NullMarked;
