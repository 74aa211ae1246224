/** The service's own PostgreSQL schema. */
@NullMarked
package org.roomplan.service.database;

import org.jspecify.annotations.NullMarked;
