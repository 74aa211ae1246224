package org.roomplan.plan.storage;

import java.util.Optional;
import java.util.UUID;

/** The ids of runs and plans, as users send them. */
public final class Ids {
    private Ids() {}

    /** Empty for text that is no UUID, and so names nothing. */
    public static Optional<UUID> parse(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }
}
