package org.roomplan.service.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a caller may do. */
public enum Role {
    /** Everything. */
    @JsonProperty(Role.PLANNER_NAME)
    PLANNER,
    /** Reads the rooms and published plans, and changes its own courses and wishes. */
    @JsonProperty(Role.DEPARTMENT_NAME)
    DEPARTMENT,
    /** Reads published plans. */
    @JsonProperty(Role.PORTAL_NAME)
    PORTAL;

    static final String PLANNER_NAME = "planner";
    static final String DEPARTMENT_NAME = "department";
    static final String PORTAL_NAME = "portal";

    public static Optional<Role> named(@Nullable String name) {
        return Stream.of(values()).filter(role -> role.toString().equals(name)).findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
