package org.roomplan.service.access;

import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Knows who makes the request that this thread works on. */
@Singleton
public final class Callers {
    private final CurrentVertxRequest request;

    Callers(CurrentVertxRequest request) {
        this.request = request;
    }

    /** Empty in work that no request asked for, such as an event from Kafka. */
    public Optional<Caller> current() {
        return Arc.container().requestContext().isActive()
                ? Optional.ofNullable(request.getCurrent()).flatMap(Caller::of)
                : Optional.empty();
    }
}
