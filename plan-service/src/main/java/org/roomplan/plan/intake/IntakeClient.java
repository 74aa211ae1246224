package org.roomplan.plan.intake;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.roomplan.service.access.Caller;
import org.roomplan.service.access.Callers;
import org.roomplan.service.access.OnBehalf;
import org.roomplan.service.json.StoredJson;
import org.roomplan.service.problems.Problem;

/** Intake's API. Paths begin after {@code /api/v1}. A refusal is an {@link IntakeRefusal}, and no answer a 503. */
@Singleton
public final class IntakeClient {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration PATIENCE_IN_READING = Duration.ofSeconds(15);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(2))
            .build();
    private final Optional<URI> address;
    private final String token;
    private final Callers callers;

    IntakeClient(
            @ConfigProperty(name = "roomplan.intake-url") Optional<URI> address,
            @ConfigProperty(name = "roomplan.admin-token") String token,
            Callers callers) {
        this.address = address;
        this.token = token.strip();
        this.callers = callers;
    }

    public <T> T get(Object path, Class<T> type) {
        return StoredJson.read(
                send("GET", path, MediaType.APPLICATION_JSON, HttpRequest.BodyPublishers.noBody()), type);
    }

    /** Empty for a 404. */
    public <T> Optional<T> find(Object path, Class<T> type) {
        try {
            return Optional.of(get(path, type));
        } catch (IntakeRefusal refusal) {
            if (refusal.problem().status() == 404) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** Sends the body as JSON. */
    public <T> T change(String method, Object path, Object body, Class<T> type) {
        return StoredJson.read(
                send(
                        method,
                        path,
                        MediaType.APPLICATION_JSON,
                        HttpRequest.BodyPublishers.ofString(StoredJson.text(body))),
                type);
    }

    /** Posts in this service's own name. */
    public void tell(Object path, Object body) {
        send(
                Caller.ADMIN,
                "POST",
                path,
                MediaType.APPLICATION_JSON,
                HttpRequest.BodyPublishers.ofString(StoredJson.text(body)));
    }

    /** Asks in the viewer's name, so that intake applies their role and names them in its audit trail. */
    public byte[] send(String method, Object path, String contentType, HttpRequest.BodyPublisher body) {
        return send(callers.current().orElseThrow(), method, path, contentType, body);
    }

    private byte[] send(Caller caller, String method, Object path, String contentType, HttpRequest.BodyPublisher body) {
        URI base = address.orElseThrow(() -> down("is not set up: ROOMPLAN_INTAKE_URL is missing"));
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(base.toString().replaceFirst("/$", "") + "/api/v1" + path))
                .method(method, body)
                .timeout(method.equals("GET") ? PATIENCE_IN_READING : PATIENCE)
                .header("Authorization", "Bearer " + token)
                .header(OnBehalf.HEADER, OnBehalf.write(caller))
                .header("Content-Type", contentType)
                .build();
        try {
            HttpResponse<byte[]> answer = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            if (answer.statusCode() < 300) {
                return answer.body();
            }
            boolean explained =
                    answer.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE);
            if (answer.statusCode() == 401 || !explained) {
                throw down(
                        answer.statusCode() == 401
                                ? "has another admin token than this service"
                                : "answers with status " + answer.statusCode());
            }
            throw new IntakeRefusal(StoredJson.read(answer.body(), Problem.class));
        } catch (IOException e) {
            throw down("is not answering");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw down("is not answering");
        }
    }

    private static IntakeRefusal down(String how) {
        return new IntakeRefusal(Problem.of(
                503,
                "The intake service " + how
                        + ", so rooms and timetables cannot be shown or changed just now. Plans can still be viewed."));
    }
}
