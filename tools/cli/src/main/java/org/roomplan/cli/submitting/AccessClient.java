package org.roomplan.cli.submitting;

import java.net.URI;
import java.util.Map;
import java.util.function.Consumer;
import org.roomplan.cli.stack.Service;

/** Asks the plan service for ways to get in. */
public final class AccessClient {
    private final URI address;
    private final ApiClient plans;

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
}
