package org.roomplan.intake.timetables;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.intake.storage.Entries;
import org.roomplan.intake.storage.Kind;
import org.roomplan.intake.storage.Store;

/** The route of all departments' courses and wishes at once. */
@Path("/api/v1/semesters/{semester}/courses")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Timetables")
public final class AllCoursesResource {
    /**
     * What the departments have handed in.
     *
     * @param wishDepartments the department of each wish, by its id
     */
    public record AllCourses(List<Course> courses, List<Wish> wishes, Map<String, String> wishDepartments) {}

    private final Store store;

    AllCoursesResource(Store store) {
        this.store = store;
    }

    @GET
    @Operation(summary = "List the courses and wishes of all departments")
    public AllCourses list(@RestPath String semester) {
        return store.read(semester, stored -> {
            Entries<Wish> entries = stored.entries(Kind.WISH);
            List<Wish> wishes = entries.all();
            return new AllCourses(
                    stored.entries(Kind.COURSE).all(), wishes, entries.departmentsOf(Kind.WISH.ids(wishes)));
        });
    }
}
