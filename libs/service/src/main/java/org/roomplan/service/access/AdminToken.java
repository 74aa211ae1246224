package org.roomplan.service.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.roomplan.service.problems.Problem;

/** Lets the bearer of the admin token in as a planner. */
@Singleton
final class AdminToken implements HttpAuthenticationMechanism {
    private static final String SCHEME = "Bearer ";
    private static final SecurityIdentity ADMIN = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal("admin"))
            .addRole("planner")
            .build();

    private final byte[] token;

    AdminToken(@ConfigProperty(name = "roomplan.admin-token") String token) {
        if (token.isBlank()) {
            throw new IllegalArgumentException("ROOMPLAN_ADMIN_TOKEN is blank");
        }
        this.token = token.strip().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader("Authorization");
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Uni.createFrom().nullItem();
        }
        byte[] given = header.substring(SCHEME.length()).strip().getBytes(StandardCharsets.UTF_8);
        // The time that isEqual takes depends only on the length of its first argument.
        return MessageDigest.isEqual(given, token)
                ? Uni.createFrom().item(ADMIN)
                : Uni.createFrom().nullItem();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        context.response().putHeader("WWW-Authenticate", "Bearer");
        Problem.of(401, "Send a valid token in the header \"Authorization: Bearer <token>\".")
                .send(context);
        return Uni.createFrom().item(true);
    }
}
