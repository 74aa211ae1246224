package org.roomplan.plan.portal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.SameRoomWish;

/** How many of the wishes for a department's course dates are met. A wish for a date without a room is not. */
public record WishesMet(
        @Schema(description = "Absent for the courses that have none") @Nullable
        String department,

        int wishes,
        int met,
        List<OfStrength> byStrength) {
    /** The wishes of one strength. */
    public record OfStrength(
            @Schema(
                    implementation = String.class,
                    enumeration = {"imperative", "strong", "preferred", "weak"})
            Wish.Strength strength,

            int wishes,
            int met) {}

    private record Outcome(Wish.Strength strength, boolean met) {
        Outcome and(Outcome other) {
            return met ? other : this;
        }
    }

    static Listing<WishesMet> of(Selection selection) {
        return pager -> of(selection.dates(), selection.plan()).forEach(department -> pager.add(() -> department));
    }

    static List<WishesMet> of(List<IndexedDate> dates, PublishedPlan plan) {
        Map<Optional<String>, List<IndexedDate>> departments = new TreeMap<>(Comparator.comparing(id -> id.orElse("")));
        for (IndexedDate date : dates) {
            departments
                    .computeIfAbsent(Optional.ofNullable(date.course().department()), absent -> new ArrayList<>())
                    .add(date);
        }
        return departments.entrySet().stream()
                .map(department -> count(department.getKey().orElse(null), outcomes(department.getValue(), plan)))
                .toList();
    }

    private static Collection<Outcome> outcomes(List<IndexedDate> dates, PublishedPlan plan) {
        Map<String, Outcome> outcomes = new HashMap<>();
        Set<Integer> own = new HashSet<>();
        for (IndexedDate date : dates) {
            own.add(date.index());
            Stream.concat(date.imperativeWishes().stream(), date.softWishes().stream())
                    .forEach(wish -> outcomes.merge(
                            wish.wish().id(),
                            new Outcome(
                                    wish.wish().strength(),
                                    plan.roomOf(date).filter(wish::isMetBy).isPresent()),
                            Outcome::and));
        }
        for (SameRoomWish wish : plan.semester().sameRoomWishes()) {
            if (wish.dates().stream().anyMatch(own::contains)) {
                outcomes.put(wish.wish().id(), new Outcome(wish.wish().strength(), plan.meets(wish)));
            }
        }
        return outcomes.values();
    }

    private static WishesMet count(@Nullable String department, Collection<Outcome> outcomes) {
        List<OfStrength> byStrength = new ArrayList<>();
        outcomes.stream()
                .collect(Collectors.groupingBy(Outcome::strength, TreeMap::new, Collectors.toList()))
                .forEach((strength, same) -> byStrength.add(new OfStrength(strength, same.size(), countMet(same))));
        return new WishesMet(department, outcomes.size(), countMet(outcomes), byStrength);
    }

    private static int countMet(Collection<Outcome> outcomes) {
        return (int) outcomes.stream().filter(Outcome::met).count();
    }
}
