/** What the services tell each other: the JSON data of CloudEvents, and the Kafka topics that carry them. */
@NullMarked
package org.roomplan.contracts.events;

import org.jspecify.annotations.NullMarked;
