package org.roomplan.plan.pages.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roomplan.service.problems.Problem;

/** A path and query, with every id in it encoded. */
public record Address(String path, String query) {
    public static Address of(String... segments) {
        return new Address("", "").then(segments);
    }

    /** The same for a semester's pages, and for its routes in intake. */
    public static Address ofSemester(String semester) {
        return of("semesters", semester);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** A server would read "." and ".." as steps along the path, and so reach another route. */
    public Address then(String... segments) {
        if (Stream.of(segments).anyMatch(segment -> segment.matches("\\.{0,2}"))) {
            throw Problem.of(
                            400,
                            "An id that is empty, \".\" or \"..\" cannot be used on the pages. Change it in an upload.")
                    .exception();
        }
        return new Address(
                path + Stream.of(segments).map(segment -> "/" + encode(segment)).collect(joining()), query);
    }

    /** Null leaves the parameter out. */
    public Address with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Address(path, query + (query.isEmpty() ? "?" : "&") + name + "=" + encode(value.toString()));
    }

    @Override
    public String toString() {
        return path + query;
    }
}
