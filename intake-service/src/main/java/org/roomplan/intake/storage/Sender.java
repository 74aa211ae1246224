package org.roomplan.intake.storage;

import org.jspecify.annotations.Nullable;
import org.roomplan.intake.refusals.StaleException;

/**
 * The department that pushes or withdraws.
 *
 * @param sourceRevision its own rising number for this change, if it keeps one
 */
public record Sender(String department, @Nullable Long sourceRevision) {
    /** Makes the change, unless the department has sent a higher number for that kind of entry. */
    public void unlessStale(Kind<?> kind, StoredSemester semester, Runnable change) {
        if (sourceRevision == null) {
            change.run();
            return;
        }
        long stored = semester.transaction()
                .select(
                        "select revision from source_revision where semester = ? and department = ? and kind = ?",
                        semester.id(),
                        department,
                        kind.name())
                .mapTo(Long.class)
                .findOne()
                .orElse(0L);
        if (sourceRevision < stored) {
            throw new StaleException(sourceRevision, stored);
        }
        change.run();
        semester.transaction().execute("""
                insert into source_revision (semester, department, kind, revision) values (?, ?, ?, ?)
                on conflict (semester, department, kind) do update set revision = excluded.revision
                """, semester.id(), department, kind.name(), sourceRevision);
    }
}
