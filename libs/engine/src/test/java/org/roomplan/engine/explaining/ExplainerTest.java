package org.roomplan.engine.explaining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roomplan.engine.testing.TestSemester.mondays;
import static org.roomplan.engine.testing.TestSemester.onDays;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.plan.Unplaced;
import org.roomplan.engine.Engine;
import org.roomplan.engine.SolveOptions;
import org.roomplan.engine.testing.TestSemester;

class ExplainerTest {
    private final TestSemester semester = new TestSemester().room("r", 100).room("s", 50);

    @Test
    void aCourseLargerThanEveryRoomIsToldTheLargest() {
        semester.course("a", 500, mondays(9, 11));

        assertThat(unplaced())
                .isEqualTo(new Unplaced(
                        "a",
                        Unplaced.Reason.NO_FITTING_ROOM,
                        "Needs 500 seats; the largest room has 100.",
                        List.of(),
                        List.of(),
                        List.of()));
    }

    @Test
    void aPinToARoomThatIsTooSmallNamesTheMissAndAnAlternative() {
        semester.course("a", 52, mondays(9, 11)).pin("a", "s");

        assertThat(unplaced().message())
                .isEqualTo("No room fits. The nearest miss, s, has only 50 of the 52 seats needed.");
        assertThat(unplaced().alternatives()).containsExactly("r");
    }

    @Test
    void twoPinsOnOneRoomClash() {
        semester.course("a", 50, mondays(9, 11))
                .course("b", 40, mondays(10, 12))
                .pin("a", "r")
                .pin("b", "r");

        assertThat(unplaced())
                .isEqualTo(new Unplaced(
                        "b",
                        Unplaced.Reason.IMPERATIVE_CLASH,
                        "Its imperative wish for r clashes with the imperative wishes of a. Room s is not booked, but does not meet the imperative wish w2.",
                        List.of("a"),
                        List.of("r"),
                        List.of("s")));
    }

    @Test
    void threeCoursesInTwoRoomsAreTooMany() {
        semester.course("a", 90, mondays(9, 11))
                .course("b", 50, mondays(10, 12))
                .course("c", 20, mondays(8, 11));

        assertThat(unplaced())
                .isEqualTo(new Unplaced(
                        "c",
                        Unplaced.Reason.TOO_FEW_ROOMS,
                        "Mondays 10:00–11:00, these 3 course dates fit only 2 rooms: r, s.",
                        List.of("a", "b"),
                        List.of("r", "s"),
                        List.of()));
    }

    @Test
    void roomsHeldOnDifferentDaysAreTaken() {
        semester.course("a", 90, onDays(0))
                .course("b", 50, onDays(1))
                .pin("b", "s")
                .course("c", 20, onDays(0, 1));

        assertThat(unplaced())
                .isEqualTo(new Unplaced(
                        "c",
                        Unplaced.Reason.ROOMS_TAKEN,
                        "Every room that fits (r, s) is taken at one of its meetings, by a, b.",
                        List.of("a", "b"),
                        List.of("r", "s"),
                        List.of()));
    }

    private Unplaced unplaced() {
        List<Unplaced> unplaced = Engine.solve(semester.build(), SolveOptions.within(Duration.ofMinutes(1)))
                .unplaced();
        assertThat(unplaced).hasSize(1);
        return unplaced.get(0);
    }
}
