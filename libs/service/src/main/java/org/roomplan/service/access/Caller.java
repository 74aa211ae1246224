package org.roomplan.service.access;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a request.
 *
 * @param department given exactly for the role of that name
 * @param token the id of the token that let them in; null for the admin token and single sign-on
 */
public record Caller(
        String name,
        Role role,
        @Nullable String department,
        @Nullable UUID token) {
    /** The bearer of the token that the services are started with. */
    public static final Caller ADMIN = new Caller("admin", Role.PLANNER, null, null);

    public static final String ATTRIBUTE = "roomplan.caller";

    public static Optional<Caller> of(SecurityIdentity identity) {
        return Optional.ofNullable(identity.getAttribute(ATTRIBUTE));
    }

    public static Optional<Caller> of(RoutingContext context) {
        return context.user() instanceof QuarkusHttpUser user ? of(user.getSecurityIdentity()) : Optional.empty();
    }

    public SecurityIdentity identity() {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRole(role.toString())
                .addAttribute(ATTRIBUTE, this)
                .build();
    }

    @JsonIgnore
    public boolean isPlanner() {
        return role == Role.PLANNER;
    }
}
