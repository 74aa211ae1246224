package org.roomplan.service.database;

import io.agroal.api.AgroalDataSource;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Provides {@link Jdbi}, and tells an outage from a fault in a statement. */
@Singleton
public final class Database {
    /** SQLSTATE classes: connection lost, deadlock, out of resources, shutting down, I/O error, read-only standby. */
    private static final List<String> PASSING_STATES = List.of("08", "40", "53", "57", "58", "25006");

    @Produces
    @Singleton
    Jdbi jdbi(AgroalDataSource dataSource) {
        Jdbi jdbi = Jdbi.create(dataSource);
        // Arguments are users' data, up to whole snapshots: they stay out of messages and logs.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi;
    }

    /** Whether the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        if (failure instanceof ConnectionException) {
            return true;
        }
        if (failure instanceof SQLException sql
                && sql.getSQLState() != null
                && PASSING_STATES.stream().anyMatch(sql.getSQLState()::startsWith)) {
            return true;
        }
        return (failure.getCause() != null && isOutage(failure.getCause()))
                || Arrays.stream(failure.getSuppressed()).anyMatch(Database::isOutage);
    }
}
