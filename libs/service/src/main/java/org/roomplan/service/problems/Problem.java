package org.roomplan.service.problems;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.json.Json;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.service.json.StoredJson;

/**
 * An error as RFC 9457 has it.
 *
 * @param faults for bad input, each fault with its place
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Fault> faults) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** An empty list is left out of the JSON, so one that is read back may lack it. */
    public Problem {
        faults = faults == null ? List.of() : faults;
    }

    /** The problem that an answer holds, if it is one of ours. */
    public static Optional<Problem> in(@Nullable MediaType type, @Nullable Object entity) {
        return type != null && type.toString().startsWith(MEDIA_TYPE) && entity instanceof byte[] json
                ? Optional.of(StoredJson.read(json, Problem.class))
                : Optional.empty();
    }

    public static Problem of(int status, String detail) {
        return of(status, detail, List.of());
    }

    public static Problem of(int status, String detail, List<Fault> faults) {
        return new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, faults);
    }

    /** Throw this to answer with the problem. */
    public WebApplicationException exception() {
        return new WebApplicationException(detail, response().build());
    }

    /** Answers a request that has not reached a resource. */
    public void send(RoutingContext context) {
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(json());
    }

    Response.ResponseBuilder response() {
        return Response.status(status).type(MEDIA_TYPE).entity(json().getBytes(StandardCharsets.UTF_8));
    }

    private String json() {
        try {
            return Json.mapper().writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
