package org.roomplan.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.engine.model.Deadline;
import org.roomplan.engine.model.IndependentParts;
import org.roomplan.engine.model.Model;
import org.roomplan.engine.rules.Rules;
import org.roomplan.engine.search.CampusSearch;
import org.roomplan.engine.search.FirstPlan;
import org.roomplan.engine.search.Standing;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.IndexedSemester;

/** Cuts a semester into snapshots that can be solved apart, and puts their plans together. */
public final class Campus {
    private static final int MOST_PARTS = 16;
    private static final int SHARE_OF_TIME = 10;
    private static final Duration TIME_PER_DATE = Duration.ofNanos(50_000);

    private Campus() {}

    /** Takes home buildings from a campus-wide plan, on which it spends at most a tenth of the time limit. */
    public static CampusSplit split(Snapshot snapshot, SolveOptions options) {
        int dates = snapshot.courses().stream()
                .mapToInt(course -> course.dates().size())
                .sum();
        Duration share = Collections.min(List.of(
                options.timeLimit().dividedBy(SHARE_OF_TIME),
                TIME_PER_DATE.multipliedBy(dates).plusMillis(100)));
        Deadline deadline = new Deadline(share, options.cancellation());
        Model model = new Model(new Rules(snapshot));
        Standing first = CampusSearch.run(model, options, deadline, progress -> {});
        return new CampusSplit(
                first.assignments(),
                first.cost(),
                first.bound(),
                homeBuildings(model, first.roomsOfDates()),
                bundledParts(model));
    }

    /** An unplaced date is at home where its cheapest room is, and nowhere if no room fits. */
    private static Map<String, List<String>> homeBuildings(Model model, int[] roomOf) {
        Map<String, List<String>> homes = new TreeMap<>();
        IndexedSemester semester = model.rules().semester();
        for (IndexedDate date : semester.dates()) {
            int room = roomOf[date.index()] == IndexedSemester.NO_ROOM
                    ? cheapestRoom(model.costs(model.blockOf(date)))
                    : roomOf[date.index()];
            if (room != IndexedSemester.NO_ROOM) {
                homes.computeIfAbsent(semester.rooms().get(room).room().building(), id -> new ArrayList<>())
                        .add(date.id());
            }
        }
        return homes;
    }

    private static int cheapestRoom(long[] costs) {
        return IntStream.range(0, costs.length)
                .filter(room -> costs[room] != Model.REFUSED)
                .boxed()
                .min(Comparator.comparingLong(room -> costs[room]))
                .orElse(IndexedSemester.NO_ROOM);
    }

    private static List<List<String>> bundledParts(Model model) {
        List<List<String>> bundles = new ArrayList<>();
        for (int[] part : IndependentParts.of(model)) {
            if (bundles.size() < MOST_PARTS) {
                bundles.add(new ArrayList<>());
            }
            List<String> smallest = Collections.min(bundles, Comparator.comparingInt(List::size));
            for (int block : part) {
                model.blocks().get(block).dates().forEach(date -> smallest.add(date.id()));
            }
        }
        bundles.sort(Comparator.comparingInt(bundle -> -bundle.size()));
        return bundles;
    }

    /** The snapshot with only these course dates, and the wishes and previous rooms that concern them. */
    public static Snapshot part(Snapshot snapshot, Collection<String> courseDates) {
        return new Excerpt(snapshot, courseDates).withWishes(List.of());
    }

    /** As {@link #part}, with an imperative wish that keeps the dates in one building. */
    public static Snapshot building(Snapshot snapshot, String building, Collection<String> courseDates) {
        Set<String> taken = snapshot.wishes().stream().map(Wish::id).collect(Collectors.toSet());
        String id = "home-building";
        for (int attempt = 2; taken.contains(id); attempt++) {
            id = "home-building-" + attempt;
        }
        Wish home = new Wish(
                id,
                null,
                null,
                List.copyOf(courseDates),
                Wish.Kind.BUILDING,
                List.of(building),
                false,
                Wish.Strength.IMPERATIVE,
                null);
        return new Excerpt(snapshot, courseDates).withWishes(courseDates.isEmpty() ? List.of() : List.of(home));
    }

    /** The buildings' assignments as one valid plan, or the first plan if that is cheaper. */
    public static List<Assignment> merge(
            Snapshot snapshot, List<Assignment> firstPlan, List<Assignment> buildingResults) {
        Model model = new Model(new Rules(snapshot));
        int[] first = completed(model, firstPlan);
        int[] merged = completed(model, buildingResults);
        return model.rules()
                .semester()
                .assignmentsOf(model.rules().cost(merged) <= model.rules().cost(first) ? merged : first);
    }

    private static int[] completed(Model model, List<Assignment> assignments) {
        Deadline atOnce = new Deadline(Duration.ZERO, () -> false);
        return model.roomsOfDates(new FirstPlan(model, model.rules().semester().roomsOf(assignments), atOnce).rooms());
    }
}
