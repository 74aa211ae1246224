package org.roomplan.plan.pages.timetable;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.snapshot.Room;
import org.roomplan.engine.reviewing.Placement;
import org.roomplan.engine.reviewing.Review;
import org.roomplan.plan.pages.frame.Address;
import org.roomplan.plan.pages.frame.Display;
import org.roomplan.plan.pages.plans.Catalog;
import org.roomplan.plan.pages.plans.Lesson;
import org.roomplan.plan.pages.plans.ShownPlan;

/** All that the side panel says about a selected course date. Wishes, costs and options are for planners. */
public record Inspection(
        Lesson lesson,
        @Nullable Room room,
        String roomName,
        boolean pinned,
        long cost,
        List<Term> terms,
        List<WishLine> wishes,
        List<String> breaches,
        List<Offer> offers,
        @Nullable Waiting waiting,
        String editLink) {
    private static final int OFFERS_SHOWN = 6;
    private static final Map<String, String> TERMS = Map.of(
            "softWishes", "Wishes not met",
            "seatWaste", "Empty seats",
            "overfill", "Too few seats",
            "equipmentWaste", "Unused equipment",
            "move", "Left its previous room",
            "unplaced", "No room");

    /** A part of the cost. */
    public record Term(String name, long points) {}

    /** A wish, and what keeps it from being met. */
    public record WishLine(String text, boolean met, List<String> obstacles) {}

    static Inspection of(ShownPlan plan, Lesson lesson, boolean withOffers) {
        Catalog catalog = plan.catalog();
        Review review = plan.open().review();
        Placement placement = review.placement(lesson.id());
        String room = placement.room();
        boolean pinned = plan.open().revision().pinned().contains(lesson.id());
        List<String> breaches = Stream.ofNullable(room)
                .map(own -> review.obstacles(lesson.id(), own))
                .filter(obstacles ->
                        !obstacles.heldBy().isEmpty() || !obstacles.objections().isEmpty())
                .map(obstacles -> Offer.why(catalog, obstacles))
                .toList();
        return new Inspection(
                lesson,
                catalog.room(room).orElse(null),
                catalog.roomName(room),
                pinned,
                placement.cost(),
                placement.terms().entrySet().stream()
                        .filter(term -> term.getValue() != 0)
                        .map(term -> new Term(TERMS.getOrDefault(term.getKey(), term.getKey()), term.getValue()))
                        .toList(),
                placement.wishes().stream()
                        .map(outcome -> new WishLine(
                                Display.inWords(outcome.wish()),
                                outcome.met(),
                                outcome.wishedRooms().stream()
                                        .limit(2)
                                        .map(wished -> Offer.why(catalog, wished))
                                        .toList()))
                        .toList(),
                breaches,
                withOffers && plan.editable() && !pinned
                        ? Offer.best(plan, lesson.id(), any -> true).stream()
                                .limit(OFFERS_SHOWN)
                                .map(option -> Offer.of(plan, lesson.id(), option))
                                .toList()
                        : List.of(),
                plan.open().plan().unplaced().stream()
                        .filter(entry -> entry.courseDate().equals(lesson.id()))
                        .findFirst()
                        .map(entry -> Waiting.of(plan, entry))
                        .orElse(null),
                Address.ofSemester(plan.entry().semester())
                        .then("course")
                        .with("department", requireNonNullElse(lesson.course().department(), "-"))
                        .with("id", lesson.course().id())
                        .toString());
    }
}
