package org.roomplan.service.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a caller may do. */
public enum Role {
    /** Everything. */
    @JsonProperty("planner")
    PLANNER,
    /** Reads the rooms and published plans, and changes its own courses and wishes. */
    @JsonProperty("department")
    DEPARTMENT,
    /** Reads published plans. */
    @JsonProperty("portal")
    PORTAL;

    public static Optional<Role> named(@Nullable String name) {
        return Stream.of(values()).filter(role -> role.toString().equals(name)).findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
