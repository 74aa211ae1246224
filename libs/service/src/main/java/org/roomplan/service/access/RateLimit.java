package org.roomplan.service.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.roomplan.contracts.validation.Wording;
import org.roomplan.service.problems.Problem;

/** Keeps one caller from crowding out the others. Each copy of a service counts for itself. */
@Singleton
final class RateLimit {
    /** After the caller is known, and before an unknown one is refused. */
    private static final int PRIORITY = 150;

    private static final int BURST_SECONDS = 10;
    private static final int CALLERS_KEPT = 100_000;
    private static final Pattern FREE = Pattern.compile("/(q/health|assets/|webjars/).*");

    private final Map<Role, Integer> rates;
    private final int strangersRate;
    private final Cache<Object, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(CALLERS_KEPT)
            .expireAfterAccess(Duration.ofMinutes(1))
            .build();

    RateLimit(
            @ConfigProperty(name = "roomplan.rate.planner") int planner,
            @ConfigProperty(name = "roomplan.rate.department") int department,
            @ConfigProperty(name = "roomplan.rate.portal") int portal,
            @ConfigProperty(name = "roomplan.rate.stranger") int stranger) {
        this.rates = Map.of(Role.PLANNER, planner, Role.DEPARTMENT, department, Role.PORTAL, portal);
        this.strangersRate = stranger;
    }

    void guard(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    private void check(RoutingContext context) {
        if (FREE.matcher(context.normalizedPath()).matches()) {
            context.next();
            return;
        }
        Optional<Caller> caller = Caller.of(context);
        int rate = caller.map(known -> rates.get(known.role())).orElse(strangersRate);
        Object key = caller.isPresent()
                ? caller.get()
                : context.request().remoteAddress().host();
        ConsumptionProbe probe = buckets.get(
                        key,
                        unused -> Bucket.builder()
                                .addLimit(limit -> limit.capacity((long) rate * BURST_SECONDS)
                                        .refillGreedy(rate, Duration.ofSeconds(1)))
                                .build())
                .tryConsumeAndReturnRemaining(1);
        if (probe.isConsumed()) {
            context.next();
        } else {
            context.response()
                    .putHeader(
                            "Retry-After",
                            Long.toString(1 + TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill())));
            Problem.of(
                            429,
                            "Too many requests. The limit is " + Wording.number(rate)
                                    + " a second; wait a moment and try again.")
                    .send(context);
            context.request().resume();
        }
    }
}
