package org.roomplan.intake.timetables;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.roomplan.contracts.snapshot.Course;
import org.roomplan.contracts.snapshot.Wish;
import org.roomplan.intake.storage.Entries;
import org.roomplan.intake.storage.Kind;
import org.roomplan.intake.storage.Store;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.Caller;
import org.roomplan.service.access.Callers;
import org.roomplan.service.access.OpenTo;

/** The route of all departments' courses and wishes at once. */
@Path("/api/v1/semesters/{semester}/courses")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Timetables")
@OpenTo(Audience.DEPARTMENTS)
public final class AllCoursesResource {
    /**
     * What the departments have handed in.
     *
     * @param wishDepartments the department of each wish, by its id
     */
    public record AllCourses(List<Course> courses, List<Wish> wishes, Map<String, String> wishDepartments) {}

    private final Store store;
    private final Callers callers;

    AllCoursesResource(Store store, Callers callers) {
        this.store = store;
        this.callers = callers;
    }

    @GET
    @Operation(summary = "List the courses and wishes of all departments. A department gets its own")
    public AllCourses list(@RestPath String semester) {
        Optional<String> own = callers.current().map(Caller::department);
        return store.read(semester, stored -> {
            Entries<Wish> entries = stored.entries(Kind.WISH);
            List<Wish> wishes = own.map(entries::of).orElseGet(entries::all);
            Entries<Course> courses = stored.entries(Kind.COURSE);
            return new AllCourses(
                    own.map(courses::of).orElseGet(courses::all), wishes, entries.departmentsOf(Kind.WISH.ids(wishes)));
        });
    }
}
