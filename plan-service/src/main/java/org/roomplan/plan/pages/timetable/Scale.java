package org.roomplan.plan.pages.timetable;

import static java.util.stream.Collectors.joining;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.stream.IntStream;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The classes that place a block by its times. The pages' policy allows no style attribute to do that. */
@Path("/assets/scale.css")
@OpenTo(Audience.ANYONE)
public final class Scale {
    static final int LANES = 40;

    private static final String RULES = rules("first", 24)
            + rules("last", 24)
            + rules("hour", 24)
            + rules("minute", 59)
            + rules("to-hour", 24)
            + rules("to-minute", 59)
            + rules("lane", LANES)
            + rules("lanes", LANES);

    @GET
    @Produces("text/css")
    public String styleSheet() {
        return RULES;
    }

    static String span(int start, int end) {
        return "hour-" + start / 60 + " minute-" + start % 60 + " to-hour-" + end / 60 + " to-minute-" + end % 60;
    }

    static String lane(int lane, int lanes) {
        return "lane-" + lane % LANES + " lanes-" + Math.min(lanes, LANES);
    }

    private static String rules(String name, int highest) {
        return IntStream.rangeClosed(0, highest)
                .mapToObj(value -> "." + name + "-" + value + "{--" + name + ":" + value + "}\n")
                .collect(joining());
    }
}
