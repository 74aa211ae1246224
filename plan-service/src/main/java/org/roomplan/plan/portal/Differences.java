package org.roomplan.plan.portal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.events.PlanPublished.Aspect;
import org.roomplan.contracts.events.PlanPublished.Difference;
import org.roomplan.engine.semester.IndexedDate;
import org.roomplan.engine.semester.Meetings;

/** What portals see change from one plan to the next, which may be of another snapshot. */
final class Differences {
    private record Shown(PublishedDate published, List<Object> time) {}

    private Differences() {}

    /** By course date. With no plan before, all are added. */
    static List<Difference> between(@Nullable PublishedPlan before, PublishedPlan after) {
        List<Difference> differences = new ArrayList<>();
        for (IndexedDate date : after.semester().dates()) {
            PublishedDate now = PublishedDate.of(date, after);
            if (before == null || before.semester().dateIndex(date.id()) < 0) {
                differences.add(new Difference(date.id(), now.course(), List.of(Aspect.ADDED), null, now.room()));
                continue;
            }
            IndexedDate earlier =
                    before.semester().dates().get(before.semester().dateIndex(date.id()));
            Shown was = shown(earlier, before);
            List<Aspect> aspects = aspects(was, shown(date, after));
            if (!aspects.isEmpty()) {
                differences.add(new Difference(
                        date.id(), now.course(), aspects, was.published().room(), now.room()));
            }
        }
        if (before != null) {
            before.semester().dates().stream()
                    .filter(date -> after.semester().dateIndex(date.id()) < 0)
                    .map(date -> PublishedDate.of(date, before))
                    .forEach(was -> differences.add(
                            new Difference(was.courseDate(), was.course(), List.of(Aspect.REMOVED), was.room(), null)));
        }
        differences.sort(Comparator.comparing(Difference::courseDate));
        return differences;
    }

    private static Shown shown(IndexedDate date, PublishedPlan plan) {
        Meetings meetings = date.meetings();
        List<LocalDate> days =
                IntStream.of(meetings.days()).mapToObj(plan.semester()::day).toList();
        return new Shown(
                PublishedDate.of(date, plan),
                List.of(meetings.start(), meetings.end(), days, plan.calendar().timeZone()));
    }

    private static List<Aspect> aspects(Shown was, Shown now) {
        List<Aspect> aspects = new ArrayList<>();
        if (!Objects.equals(was.published().room(), now.published().room())
                || !Objects.equals(was.published().building(), now.published().building())) {
            aspects.add(Aspect.ROOM);
        }
        if (!was.time().equals(now.time())) {
            aspects.add(Aspect.TIME);
        }
        if (!details(was.published()).equals(details(now.published()))) {
            aspects.add(Aspect.DETAILS);
        }
        return aspects;
    }

    private static List<Object> details(PublishedDate published) {
        return List.of(
                published.course(),
                Set.copyOf(published.aliases()),
                Optional.ofNullable(published.title()),
                Optional.ofNullable(published.department()),
                Set.copyOf(published.teachers()),
                published.seats());
    }
}
