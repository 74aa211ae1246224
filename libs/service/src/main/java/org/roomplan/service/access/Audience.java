package org.roomplan.service.access;

import static org.roomplan.contracts.validation.Wording.quote;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whom a route is open to. Planners are part of each but the last. */
public enum Audience {
    /** It needs no sign-in, or brings its own proof. */
    ANYONE,
    EVERY_ROLE,
    /** Every role, where the address says "published" for the plan. */
    READERS_IF_PUBLISHED,
    DEPARTMENTS,
    /** The department that the address names. */
    OWN_DEPARTMENT,
    PLANNERS,
    /** The admin token itself, which the services hold. */
    SERVICES;

    /** Why the caller is turned away, if so. */
    Optional<String> refusal(@Nullable Caller caller, UnaryOperator<@Nullable String> pathParameter) {
        if (this == ANYONE) {
            return Optional.empty();
        }
        if (caller == null) {
            return Optional.of("You are known, but have no role in RoomPlan.");
        }
        boolean admitted = switch (this) {
            case ANYONE, EVERY_ROLE -> true;
            case READERS_IF_PUBLISHED -> caller.isPlanner() || "published".equals(pathParameter.apply("plan"));
            case DEPARTMENTS -> caller.role() != Role.PORTAL;
            case OWN_DEPARTMENT ->
                caller.isPlanner()
                        || (caller.department() != null
                                && caller.department().equals(pathParameter.apply("department")));
            case PLANNERS -> caller.isPlanner();
            case SERVICES -> caller.equals(Caller.ADMIN);
        };
        return admitted
                ? Optional.empty()
                : Optional.of(
                        switch (caller.role()) {
                            case PLANNER -> "Only the services themselves use this route.";
                            case DEPARTMENT ->
                                "Department " + quote(String.valueOf(caller.department()))
                                        + " reads the rooms and published plans, and changes only its own courses and wishes.";
                            case PORTAL -> "A portal reads published plans, and nothing else.";
                        });
    }
}
