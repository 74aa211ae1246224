package org.roomplan.intake.mappings;

import static org.roomplan.contracts.validation.Wording.quote;

import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.contracts.validation.Place;
import org.roomplan.contracts.validation.ValueRules;
import org.roomplan.intake.refusals.NotStoredException;
import org.roomplan.service.audit.Audit;

/** Keeps mappings across semesters. A null department is the planner. Calls join their thread's transaction. */
@Singleton
public final class Mappings {
    private final Jdbi jdbi;
    private final Audit audit;

    Mappings(Jdbi jdbi, Audit audit) {
        this.jdbi = jdbi;
        this.audit = audit;
    }

    public Optional<String> find(@Nullable String department) {
        return jdbi.withHandle(
                handle -> handle.select("select content from mapping where department = ?", key(department))
                        .mapTo(String.class)
                        .findOne());
    }

    String get(@Nullable String department) {
        return find(department)
                .orElseThrow(() ->
                        new NotStoredException((department == null ? "The planner" : "Department " + quote(department))
                                + " has no mapping. Send one with an upload, or PUT it here."));
    }

    public void remember(@Nullable String department, SentMapping mapping) {
        if (department != null) {
            Faults faults = new Faults();
            new ValueRules(faults).id(Place.ROOT.named("department", department), department);
            faults.throwIfAny();
        }
        jdbi.useTransaction(handle -> {
            handle.execute(
                    "insert into mapping (department, content) values (?, ?) on conflict (department) do update set content = excluded.content",
                    key(department),
                    mapping.text());
            audit.record(handle, null, "Stored the mapping of " + owner(department));
        });
    }

    void forget(@Nullable String department) {
        jdbi.useTransaction(handle -> {
            if (handle.execute("delete from mapping where department = ?", key(department)) > 0) {
                audit.record(handle, null, "Removed the mapping of " + owner(department));
            }
        });
    }

    private static String owner(@Nullable String department) {
        return department == null ? "the planner" : quote(department);
    }

    private static String key(@Nullable String department) {
        return Objects.requireNonNullElse(department, "");
    }
}
