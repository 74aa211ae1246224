package org.roomplan.intake.wishes;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.contracts.json.PartJson;
import org.roomplan.contracts.parts.WishList;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.intake.departments.SenderParameters;
import org.roomplan.intake.storage.Receipt;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.OpenTo;

/** The routes of a department's wishes. */
@Path("/api/v1/semesters/{semester}/departments/{department}/wishes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Wishes")
@OpenTo(Audience.OWN_DEPARTMENT)
public final class WishResource {
    private final Wishes wishes;

    WishResource(Wishes wishes) {
        this.wishes = wishes;
    }

    @GET
    @Operation(summary = "Read a department's wishes")
    public WishList all(@RestPath String semester, @RestPath String department) {
        return wishes.of(semester, department);
    }

    @PUT
    @Operation(summary = "Replace a department's wishes")
    public Receipt replace(@RestPath String semester, @BeanParam SenderParameters sender, InputStream body) {
        Faults faults = new Faults();
        return wishes.replace(semester, sender.read(faults), PartJson.wishes(body, faults), faults);
    }

    @DELETE
    @Operation(summary = "Withdraw a department's wishes")
    public Receipt withdrawAll(@RestPath String semester, @BeanParam SenderParameters sender) {
        return wishes.replace(semester, sender.read(), new WishList(List.of()), new Faults());
    }

    @GET
    @Path("/{wish}")
    @Operation(summary = "Read a wish")
    public Wish get(@RestPath String semester, @RestPath String department, @RestPath String wish) {
        return wishes.get(semester, department, wish);
    }

    @PUT
    @Path("/{wish}")
    @Operation(summary = "Add or replace a wish")
    public Receipt put(
            @RestPath String semester, @BeanParam SenderParameters sender, @RestPath String wish, InputStream body) {
        Faults faults = new Faults();
        return wishes.put(semester, sender.read(faults), PartJson.wish(body, wish, faults), faults);
    }

    @DELETE
    @Path("/{wish}")
    @Operation(summary = "Withdraw a wish")
    public Receipt withdraw(@RestPath String semester, @BeanParam SenderParameters sender, @RestPath String wish) {
        return wishes.withdraw(semester, sender.read(), wish);
    }
}
