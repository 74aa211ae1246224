package org.roomplan.intake.wishes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.engine.reviewing.WishConflict;
import org.roomplan.engine.reviewing.WishConflicts;
import org.roomplan.intake.storage.Store;
import org.roomplan.intake.storage.StoredSemester;

/** Shows wishes that cannot be met as soon as they are stored, with no freeze and no solving. */
@Path("/api/v1/semesters/{semester}/conflicts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Wishes")
public final class ConflictResource {
    private final Store store;

    ConflictResource(Store store) {
        this.store = store;
    }

    @GET
    @Operation(summary = "List clashing imperative wishes, and wishes that no room can meet")
    public List<WishConflict> list(@RestPath String semester) {
        return WishConflicts.in(store.read(semester, StoredSemester::asSnapshot));
    }
}
