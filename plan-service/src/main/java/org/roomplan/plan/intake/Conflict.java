package org.roomplan.plan.intake;

import java.util.List;
import java.util.Map;

/** Wishes that cannot all hold, as intake tells of them. */
public record Conflict(
        String kind,
        String message,
        List<String> wishes,
        List<String> courseDates,
        Map<String, List<String>> alternatives) {
    public boolean isClash() {
        return kind.equals("clash");
    }
}
