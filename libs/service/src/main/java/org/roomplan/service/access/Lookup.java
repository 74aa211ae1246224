package org.roomplan.service.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.roomplan.messaging.Failures;

/** Looks a caller up in the database, off the event loop. If that fails, the request is not told that it is unknown. */
public final class Lookup {
    private static final Logger LOG = Logger.getLogger(Lookup.class);
    private static final String FAILED = "roomplan.lookup-failed";

    private Lookup() {}

    public static Uni<SecurityIdentity> of(RoutingContext context, Supplier<Optional<Caller>> query) {
        return Uni.createFrom()
                .completionStage(
                        () -> context.vertx().executeBlocking(query::get, false).toCompletionStage())
                .onFailure()
                .recoverWithItem(failure -> {
                    LOG.warnf("A caller could not be looked up: %s", Failures.describe(failure));
                    context.put(FAILED, true);
                    return Optional.empty();
                })
                .chain(caller -> Uni.createFrom().optional(caller.map(Caller::identity)));
    }

    public static boolean hasFailed(RoutingContext context) {
        return context.get(FAILED) != null;
    }
}
