package org.roomplan.service.access;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A token, without its secret.
 *
 * @param knownToIntake false until the plan service, which makes and revokes tokens, has been able to tell intake
 */
public record Token(
        UUID id,
        String name,
        Role role,
        @Nullable String department,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant revokedAt,
        boolean knownToIntake) {
    /** As one service tells the other of it. */
    public record Copy(Token token, String digest) {}

    public String state() {
        return revokedAt != null ? "revoked" : expiresAt.isAfter(Instant.now()) ? "valid" : "expired";
    }

    @JsonIgnore
    public boolean isValid() {
        return state().equals("valid");
    }

    Optional<Caller> bearer() {
        return isValid() ? Optional.of(new Caller(name, role, department, id)) : Optional.empty();
    }
}
