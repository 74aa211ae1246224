package org.roomplan.service.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.roomplan.service.problems.Problem;

/** Lets in the bearers of the admin token and of the tokens that RoomPlan has made. */
@Singleton
final class BearerTokens implements HttpAuthenticationMechanism {
    private static final String SCHEME = "Bearer ";

    private final Credentials credentials;

    BearerTokens(Credentials credentials) {
        this.credentials = credentials;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader("Authorization");
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Uni.createFrom().nullItem();
        }
        String secret = header.substring(SCHEME.length()).strip();
        Optional<Caller> known = credentials.knownBearerOf(secret);
        if (known.isEmpty() && secret.startsWith(Credentials.PREFIX)) {
            return Lookup.of(context, () -> credentials.bearerOf(secret));
        }
        String other = context.request().getHeader(OnBehalf.HEADER);
        return Uni.createFrom()
                .optional(known.flatMap(
                                caller -> other != null && caller.equals(Caller.ADMIN) ? OnBehalf.read(other) : known)
                        .map(Caller::identity));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (SingleSignOn.isBegunBy(context)) {
            return Uni.createFrom().item(false);
        }
        if (Lookup.hasFailed(context)) {
            context.response().putHeader("Retry-After", "5");
            Problem.of(
                            503,
                            "The database cannot be reached just now, so the token cannot be checked. Try again shortly.")
                    .send(context);
        } else {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            Problem.of(
                            401,
                            "Send a valid token in the header \"Authorization: Bearer <token>\". This one is missing, unknown, expired or revoked.")
                    .send(context);
        }
        return Uni.createFrom().item(true);
    }

    /** Before an identity provider is asked. */
    @Override
    public int getPriority() {
        return DEFAULT_PRIORITY + 50;
    }
}
