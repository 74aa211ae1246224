package org.roomplan.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.roomplan.contracts.json.Json;
import org.roomplan.service.json.StoredJson;

/** The header in which the plan service tells intake for whom a page is asking. It counts only beside the admin token. */
public final class OnBehalf {
    public static final String HEADER = "RoomPlan-On-Behalf-Of";

    private OnBehalf() {}

    public static String write(Caller caller) {
        return Base64.getEncoder().encodeToString(StoredJson.text(caller).getBytes(UTF_8));
    }

    static Optional<Caller> read(String header) {
        try {
            return Optional.ofNullable(
                    Json.mapper().readValue(Base64.getDecoder().decode(header), Caller.class));
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }
}
