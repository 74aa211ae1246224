/** Sends and receives events over Kafka, at least once and in order, whatever their size. */
@NullMarked
package org.roomplan.messaging;

import org.jspecify.annotations.NullMarked;
