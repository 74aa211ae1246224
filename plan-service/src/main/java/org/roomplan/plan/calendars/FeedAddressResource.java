package org.roomplan.plan.calendars;

import static org.roomplan.contracts.validation.Wording.quote;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.formats.calendar.Feed;
import org.roomplan.formats.values.Choices;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;
import org.roomplan.service.problems.Problem;

/** Gives out the feeds' secret addresses, and revokes them. */
@Path("/api/v1/semesters/{semester}/feeds")
@Tag(name = "Calendars")
public final class FeedAddressResource {
    private final FeedAddresses addresses;

    /** A feed's address, as a path on this service. */
    public record FeedAddress(String path) {}

    FeedAddressResource(FeedAddresses addresses) {
        this.addresses = addresses;
    }

    @GET
    @Path("/{kind}/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @OpenTo(Audience.EVERY_ROLE)
    @Operation(summary = "The secret address of the feed of one of the rooms, courses, teachers or departments")
    public FeedAddress address(@RestPath String semester, @RestPath String kind, @RestPath String id) {
        return new FeedAddress(addresses.pathOf(semester, feed(kind, id)));
    }

    @DELETE
    @Path("/{kind}/{id}")
    @OpenTo(Audience.PLANNERS)
    @Operation(summary = "Revoke a feed's address; it gets a new one")
    public void revoke(@RestPath String semester, @RestPath String kind, @RestPath String id) {
        addresses.revoke(semester, feed(kind, id));
    }

    @DELETE
    @OpenTo(Audience.PLANNERS)
    @Operation(summary = "Revoke the addresses of all the semester's feeds")
    public void revokeAll(@RestPath String semester) {
        addresses.revoke(semester, null);
    }

    private static Feed feed(String kinds, String id) {
        return Stream.of(Feed.Kind.values())
                .filter(kind -> kinds.equals(Choices.write(kind) + "s"))
                .map(kind -> new Feed(kind, id))
                .findFirst()
                .orElseThrow(() -> Problem.of(
                                404,
                                "There are feeds of rooms, courses, teachers and departments, but not of "
                                        + quote(kinds) + ".")
                        .exception());
    }
}
