package org.roomplan.service.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a request.
 *
 * @param department given exactly for the role of that name
 */
public record Caller(String name, Role role, @Nullable String department) {
    private static final String ATTRIBUTE = "roomplan.caller";

    public static Optional<Caller> of(SecurityIdentity identity) {
        return Optional.ofNullable(identity.getAttribute(ATTRIBUTE));
    }

    public QuarkusSecurityIdentity.Builder identity() {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRole(role.toString())
                .addAttribute(ATTRIBUTE, this);
    }

    public boolean isPlanner() {
        return role == Role.PLANNER;
    }
}
