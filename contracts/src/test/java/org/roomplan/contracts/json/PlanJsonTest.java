package org.roomplan.contracts.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Plan;
import org.roomplan.contracts.plan.Unplaced;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.contracts.validation.InvalidInputException;

class PlanJsonTest {
    static final Plan PLAN = new Plan(
            1,
            "winter",
            Plan.Status.FEASIBLE,
            5_000_000_000L,
            7,
            41,
            List.of(new Assignment("choir/1", "hall")),
            Stream.of(Unplaced.Reason.values())
                    .map(reason -> new Unplaced(
                            "c" + reason, reason, "Why", List.of("choir/1"), List.of("hall"), List.of("east")))
                    .toList());

    @Test
    void aWrittenPlanReadsBackTheSame() throws IOException {
        byte[] json = PlanJson.write(PLAN);

        assertThat(new String(json, StandardCharsets.UTF_8))
                .contains("\"status\":\"feasible\"", "\"reason\":\"no-fitting-room\"");
        assertThat(PlanJson.read(new ByteArrayInputStream(Samples.gzip(json)))).isEqualTo(PLAN);
        assertThat(Json.mapper().readValue(json, Plan.class)).isEqualTo(PLAN);
    }

    @Test
    void everyFaultOfAPlanIsListed() {
        byte[] json = Samples.bytes(
                "{'version': 1, 'semester': 's', 'status': 'best', 'cost': 1.5, 'assignments': [{'courseDate': 'a'}]}");

        assertThat(catchThrowableOfType(
                                InvalidInputException.class, () -> PlanJson.read(new ByteArrayInputStream(json)))
                        .faults())
                .extracting(Fault::place)
                .containsExactlyInAnyOrder("status", "cost", "bound", "assignments[0].room (course date \"a\")");
    }
}
