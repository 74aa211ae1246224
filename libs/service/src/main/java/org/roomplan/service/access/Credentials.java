package org.roomplan.service.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells whose a token is. */
@Singleton
public final class Credentials {
    private static final Caller ADMIN = new Caller("admin", Role.PLANNER, null);

    private final String adminToken;

    Credentials(@ConfigProperty(name = "roomplan.admin-token") String adminToken) {
        if (adminToken.isBlank()) {
            throw new IllegalArgumentException("ROOMPLAN_ADMIN_TOKEN is blank");
        }
        this.adminToken = adminToken.strip();
    }

    public Optional<Caller> bearerOf(String token) {
        return Secrets.match(token, adminToken) ? Optional.of(ADMIN) : Optional.empty();
    }
}
