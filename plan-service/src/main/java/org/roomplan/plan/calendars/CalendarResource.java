package org.roomplan.plan.calendars;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.roomplan.formats.calendar.Feed;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;
import org.roomplan.service.problems.Problem;

/** Serves the published plan as iCalendar feeds. */
@Path("/api/v1/semesters/{semester}/calendars")
@Produces("text/calendar;charset=UTF-8")
@Tag(name = "Calendars")
@APIResponse(responseCode = "200", description = "The feed, as iCalendar")
@APIResponse(responseCode = "304", description = "It is still the one named in If-None-Match")
@APIResponse(responseCode = "404", description = "Nothing is published, or no published plan has had this id")
@OpenTo(Audience.EVERY_ROLE)
public final class CalendarResource {
    private final PublishedCalendars published;

    CalendarResource(PublishedCalendars published) {
        this.published = published;
    }

    @GET
    @Path("/rooms/{room}")
    @Operation(summary = "The meetings in a room")
    public Response room(
            @PathParam("semester") String semester, @PathParam("room") String room, @Context Request request) {
        return serve(semester, new Feed(Feed.Kind.ROOM, room), request);
    }

    @GET
    @Path("/courses/{course}")
    @Operation(summary = "The meetings of a course")
    public Response course(
            @PathParam("semester") String semester, @PathParam("course") String course, @Context Request request) {
        return serve(semester, new Feed(Feed.Kind.COURSE, course), request);
    }

    @GET
    @Path("/teachers/{teacher}")
    @Operation(summary = "The meetings of a teacher's courses")
    public Response teacher(
            @PathParam("semester") String semester, @PathParam("teacher") String teacher, @Context Request request) {
        return serve(semester, new Feed(Feed.Kind.TEACHER, teacher), request);
    }

    @GET
    @Path("/departments/{department}")
    @Operation(summary = "The meetings of a department's courses")
    public Response department(
            @PathParam("semester") String semester,
            @PathParam("department") String department,
            @Context Request request) {
        return serve(semester, new Feed(Feed.Kind.DEPARTMENT, department), request);
    }

    Response serve(String semester, Feed feed, Request request) {
        byte[] calendar = published
                .of(semester)
                .orElseThrow(() -> Problem.of(404, "No plan is published for semester \"" + semester + "\".")
                        .exception())
                .write(feed)
                .orElseThrow(() -> Problem.of(
                                404,
                                "The published plan of semester \"" + semester + "\" has no "
                                        + feed.kind().name().toLowerCase(Locale.ROOT) + " \"" + feed.id() + "\".")
                        .exception());
        // Named by its content, so that a publication which leaves this feed alone costs its subscribers nothing.
        EntityTag tag = new EntityTag(UUID.nameUUIDFromBytes(calendar).toString());
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
        return (unchanged == null ? Response.ok(calendar) : unchanged)
                .tag(tag)
                .header("Cache-Control", "private, no-cache")
                .build();
    }
}
