package org.roomplan.plan.pages.uploading;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.roomplan.plan.intake.IntakeClient;
import org.roomplan.plan.pages.frame.Address;
import org.roomplan.service.json.StoredJson;

/**
 * Files on their way to intake.
 *
 * @param department null for the whole semester
 * @param mapping empty for the remembered one
 */
record Parcel(
        String semester, @Nullable String department, List<FileUpload> files, String mapping, boolean leaveOutFaulty) {
    Parcel with(String otherMapping) {
        return new Parcel(semester, department, files, otherMapping, leaveOutFaulty);
    }

    Outcome send(IntakeClient intake, boolean dryRun) {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        List<HttpRequest.BodyPublisher> body = new ArrayList<>();
        for (FileUpload file : files) {
            String name = file.fileName().replaceAll("[\"\\\\\\p{Cc}]", "_");
            body.add(text(
                    part + "\"file\"; filename=\"" + name + "\"\r\nContent-Type: application/octet-stream\r\n\r\n"));
            body.add(contentOf(file));
            body.add(text("\r\n"));
        }
        body.add(text(part + "\"mapping\"; filename=\"mapping\"\r\n\r\n" + mapping + "\r\n--" + boundary + "--\r\n"));
        Address base = Address.ofSemester(semester);
        Address route = (department == null ? base : base.then("departments", department))
                .then("uploads")
                .with("dryRun", dryRun)
                .with("leaveOutFaulty", leaveOutFaulty);
        return Outcome.read(intake.send(
                "POST",
                route,
                "multipart/form-data; boundary=" + boundary,
                HttpRequest.BodyPublishers.concat(body.toArray(HttpRequest.BodyPublisher[]::new))));
    }

    /** The same for two dry runs only if they read the same files in the same way, and to the same effect. */
    String seal(Outcome outcome) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (FileUpload file : files) {
                digest.update(Files.readAllBytes(file.uploadedFile()));
            }
            digest.update(
                    StoredJson.write(Arrays.asList(department, leaveOutFaulty, outcome.mapping(), outcome.faults())));
            Outcome.Changes changes = outcome.changes();
            if (changes != null) {
                // What other departments hand in meanwhile alters only the numbers of unchanged entries.
                Stream.of(changes.buildings(), changes.rooms(), changes.courses(), changes.wishes(), changes.previous())
                        .forEach(ids -> digest.update(StoredJson.write(
                                List.of(changes.settings(), ids.added(), ids.changed(), ids.withdrawn()))));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static HttpRequest.BodyPublisher text(String text) {
        return HttpRequest.BodyPublishers.ofString(text);
    }

    private static HttpRequest.BodyPublisher contentOf(FileUpload file) {
        try {
            return HttpRequest.BodyPublishers.ofFile(file.uploadedFile());
        } catch (FileNotFoundException e) {
            throw new UncheckedIOException(e);
        }
    }
}
