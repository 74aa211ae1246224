package org.roomplan.formats.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biweekly.Biweekly;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.snapshot.Weekday;
import org.roomplan.contracts.validation.InvalidInputException;

class PlanViewTest {
    @Test
    void aPlanOfOtherCourseDatesIsRefused() {
        Plan other = new Campus()
                .with("logic", "", "maths", "cellar", Campus.weekly(Weekday.MON, 9, 10))
                .with("logic", "", "maths", null, Campus.weekly(Weekday.MON, 9, 10))
                .with("law", "", "maths", "007", Campus.weekly(Weekday.MON, 9, 10))
                .plan();

        assertThatThrownBy(() -> new PlanView(Campus.usual().snapshot(), other, Scope.ALL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "room \"cellar\"",
                        "\"logic/1\" 2 times",
                        "nothing of course date \"fair/1\"",
                        "\"law/1\", which");
    }

    @Test
    void anUnknownIdInTheScopeIsRefused() {
        assertThatThrownBy(() -> Campus.usual().export(ExportFormat.CSV, new Scope(null, null, "math")))
                .hasMessageContaining("no department \"math\". Did you mean \"maths\"?");
    }

    @Test
    void theCalendarHasAnEventForEachCourseDateInScope() {
        byte[] calendar = Campus.usual().export(ExportFormat.ICS, new Scope(null, null, "maths"));

        assertThat(Biweekly.parse(new String(calendar, StandardCharsets.UTF_8))
                        .first()
                        .getEvents())
                .extracting(event -> event.getSummary().getValue())
                .containsExactlyInAnyOrder("Logic (logic / PHIL-7)", "Fair");
    }
}
