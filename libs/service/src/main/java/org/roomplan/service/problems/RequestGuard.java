package org.roomplan.service.problems;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Refuses, from its head alone, a request that no resource could take. */
@Singleton
final class RequestGuard {
    /** After the token is checked, and before Quarkus's own limit, whose answer is empty. */
    private static final int PRIORITY = 10;

    void guard(@Observes Filters filters) {
        filters.register(RequestGuard::check, PRIORITY);
    }

    void explainBadPaths(@Observes Router router) {
        router.errorHandler(
                400,
                context -> Problem.of(400, "The address is malformed. Percent-encode the ids in it.")
                        .send(context));
    }

    private static void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > BodyLimit.BYTES) {
            context.response().putHeader("Connection", "close");
            BodyLimit.exceeded().send(context);
        } else if (context.request().uri().contains("%00")) {
            Problem.of(400, "An id cannot hold the NUL character (%00).").send(context);
        } else {
            context.next();
        }
    }
}
