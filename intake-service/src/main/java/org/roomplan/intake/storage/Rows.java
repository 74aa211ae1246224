package org.roomplan.intake.storage;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** The rows of one kind in one semester. Its statements use {@code :semester} and {@code :kind}. */
record Rows(Handle handle, String semester, String kind) {
    Query query(String sql) {
        return handle.createQuery(sql).bind("semester", semester).bind("kind", kind);
    }

    /** Also binds {@code :keys}. A key with a NUL in it cannot be stored, and PostgreSQL would not even look for it. */
    Query query(String sql, Collection<String> keys) {
        return query(sql)
                .bindArray(
                        "keys",
                        String.class,
                        keys.stream().filter(key -> key.indexOf(0) < 0).toList());
    }

    /** Runs the statement once for each set of further arguments. */
    void batch(String sql, Stream<? extends Map<String, ?>> arguments) {
        try (PreparedBatch batch = handle.prepareBatch(sql)) {
            arguments.forEach(
                    row -> batch.bind("semester", semester).bind("kind", kind).add(row));
            batch.execute();
        }
    }
}
