package org.roomplan.engine.checking;

import java.util.List;

/**
 * What a check found.
 *
 * @param cost what the plan's assignments really cost
 * @param misstatements where the plan's own lists, cost, bound or status are untrue
 */
public record CheckReport(
        long cost,
        List<String> brokenRules,
        List<String> misstatements,
        List<UnmetWish> unmetWishes,
        PlanSummary summary) {
    public boolean passes() {
        return brokenRules.isEmpty() && misstatements.isEmpty();
    }
}
