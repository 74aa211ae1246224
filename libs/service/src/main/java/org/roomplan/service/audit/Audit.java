package org.roomplan.service.audit;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.roomplan.service.access.Caller;
import org.roomplan.service.access.Callers;

/** The service's audit trail. An entry is written in its change's transaction, so the two stand or fall together. */
@Singleton
public final class Audit {
    private final Jdbi jdbi;
    private final Callers callers;

    Audit(Jdbi jdbi, Callers callers) {
        this.jdbi = jdbi;
        this.callers = callers;
    }

    /** The only changes that no request makes come from the inbox topic, whose writer Kafka does not name. */
    public void record(Handle transaction, @Nullable String semester, String what) {
        record(transaction, callers.current().orElse(null), semester, what);
    }

    public void record(Handle transaction, @Nullable Caller caller, @Nullable String semester, String what) {
        transaction
                .createUpdate(
                        "insert into audit_entry (who, role, token, semester, what) values (:who, :role, cast(:token as uuid), :semester, :what)")
                .bind("who", caller == null ? "Kafka inbox" : caller.name())
                .bind("role", caller == null ? "inbox" : caller.role().toString())
                .bindByType("token", caller == null ? null : caller.token(), UUID.class)
                .bind("semester", semester)
                .bind("what", what)
                .execute();
    }

    public List<AuditEntry> newestFirst(@Nullable String semester, @Nullable Instant before, int limit) {
        return jdbi.withHandle(sql -> sql.createQuery("""
                        select * from audit_entry
                        where (cast(:semester as text) is null or semester = :semester) and at < coalesce(cast(:before as timestamptz), 'infinity')
                        order by at desc limit :limit
                        """)
                .bind("semester", semester)
                .bind("before", before == null ? null : before.toString())
                .bind("limit", limit)
                .map(ConstructorMapper.of(AuditEntry.class))
                .list());
    }
}
