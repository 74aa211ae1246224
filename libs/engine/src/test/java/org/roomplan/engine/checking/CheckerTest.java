package org.roomplan.engine.checking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roomplan.engine.testing.TestSemester.mondays;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Snapshot;
import org.roomplan.engine.testing.TestSemester;

class CheckerTest {
    @Test
    void everyUntrueStatementOfAPlanIsNamed() {
        Snapshot snapshot = new TestSemester()
                .room("r", 10)
                .course("a", 10, mondays(9, 10))
                .course("b", 0, mondays(10, 11))
                .course("c", 0, mondays(11, 12))
                .build();
        List<Assignment> assignments = List.of(
                new Assignment("a", "r"),
                new Assignment("a", "r"),
                new Assignment("b", "attic"),
                new Assignment("x", "r"));

        CheckReport report = Checker.check(
                snapshot, new Plan(1, "other", Plan.Status.OPTIMAL, 5, 300_000, 0, assignments, List.of()));

        assertThat(report.passes()).isFalse();
        assertThat(report.misstatements())
                .containsExactly(
                        "The plan is for semester other, but the snapshot is of test.",
                        "b is in room attic, which the snapshot does not have.",
                        "The plan lists x, which the snapshot does not have.",
                        "a is listed 2 times.",
                        "c is neither assigned nor listed as unplaced.",
                        "The plan states cost 5, but costs 200000.",
                        "The plan states bound 300000, but itself costs less, 200000.",
                        "The status optimal does not fit cost 5 and bound 300000.");
    }
}
