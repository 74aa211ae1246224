package org.roomplan.cli.submitting;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roomplan.cli.stack.Service;

/** Asks the plan service for ways to get in. */
public final class AccessClient {
    private final URI address;
    private final ApiClient plans;

    /** A token, without its secret. */
    public record Token(
            String id,
            String name,
            String role,
            @Nullable String department,
            Instant expiresAt,
            @Nullable Instant revokedAt,
            boolean knownToIntake) {}

    /** A new token. */
    public record Made(String secret, Token token) {}

    /** What a token is to be; the service fills in what is null. */
    public record Wanted(
            String role,
            @Nullable String department,
            @Nullable String name,
            @Nullable Instant expiresAt) {}

    public AccessClient(URI plans, String token, Consumer<String> notes) {
        this.address = plans;
        this.plans = new ApiClient(Service.PLAN.module(), plans, token, notes);
    }

    /** Signs a browser in as the bearer of the token, once. */
    public URI signInLink() throws InterruptedException {
        return URI.create(address
                + plans.post(ApiClient.path("sign-in-links"), Map.of())
                        .json()
                        .path("path")
                        .asText());
    }

    public Made make(Wanted wanted) throws InterruptedException {
        return plans.post(ApiClient.path("tokens"), wanted).as(Made.class);
    }

    public List<Token> list() throws InterruptedException {
        return List.of(plans.get(ApiClient.path("tokens")).as(Token[].class));
    }

    public Token revoke(Token token) throws InterruptedException {
        return plans.delete(ApiClient.path("tokens", token.id())).as(Token.class);
    }
}
