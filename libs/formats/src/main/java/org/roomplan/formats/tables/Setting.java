package org.roomplan.formats.tables;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.formats.mapping.TableKind;

/**
 * What tables are read into.
 *
 * @param stored the semester so far, which supplies what the tables do not hold; null if they are the whole of it
 * @param department the sender, if only its own timetable and wishes are to be read
 */
public record Setting(@Nullable Snapshot stored, @Nullable String department) {
    public static final Setting STANDALONE = new Setting(null, null);

    boolean takes(TableKind kind) {
        return department == null || kind == TableKind.TIMETABLE || kind == TableKind.WISHES;
    }

    <T> List<T> stored(Function<Snapshot, List<T>> part) {
        return stored == null ? List.of() : part.apply(stored);
    }
}
