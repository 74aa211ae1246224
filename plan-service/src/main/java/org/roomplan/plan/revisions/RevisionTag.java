package org.roomplan.plan.revisions;

import jakarta.ws.rs.core.EntityTag;
import java.util.Arrays;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.roomplan.service.problems.Problem;

/** Names a revision in ETag and If-Match. */
public record RevisionTag(UUID plan, int revision) {
    public EntityTag entityTag() {
        return new EntityTag(plan + "." + revision);
    }

    public <T> RestResponse<T> on(T body) {
        return RestResponse.ResponseBuilder.ok(body).tag(entityTag()).build();
    }

    /** A wildcard is refused, as it would overwrite another planner's edit unseen. */
    public void require(@Nullable String ifMatch) {
        if (ifMatch == null || ifMatch.isBlank() || ifMatch.strip().equals("*")) {
            throw Problem.of(
                            428,
                            "Send If-Match with the ETag of the revision that you are changing. GET /api/v1/plans/"
                                    + plan + " gives it.")
                    .exception();
        }
        String quoted = '"' + entityTag().getValue() + '"';
        if (Arrays.stream(ifMatch.split(",")).map(String::strip).noneMatch(quoted::equals)) {
            throw Problem.of(
                            412,
                            "The plan is at revision " + revision + ", with ETag " + quoted
                                    + ", which is not the one in If-Match. Nothing was stored. Read the plan again, then repeat the edit.")
                    .exception();
        }
    }
}
