package org.roomplan.plan.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.roomplan.service.access.Audience;
import org.roomplan.service.access.Caller;
import org.roomplan.service.access.OpenTo;

/** Makes links that sign a browser in. */
@Path("/api/v1/sign-in-links")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Access")
@OpenTo(Audience.PLANNERS)
public final class SignInLinkResource {
    private final SignIns signIns;
    private final SecurityIdentity identity;

    /** A link, as a path on this service. */
    public record SignInLink(String path, Instant expiresAt) {}

    SignInLinkResource(SignIns signIns, SecurityIdentity identity) {
        this.signIns = signIns;
        this.identity = identity;
    }

    @POST
    @Operation(summary = "A link that signs one browser in as the caller")
    public SignInLink create() {
        return new SignInLink(
                "/sign-in/link?code=" + signIns.newLink(Caller.of(identity).orElseThrow()),
                Instant.now().plus(SignIns.LINK_LIFE));
    }
}
