package org.roomplan.contracts.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.roomplan.contracts.plan.Assignment;
import org.roomplan.contracts.plan.Unplaced;

/** The entries of a plan: course dates with a room, and those without. */
final class AssignmentJson {
    private static final List<String> FIELDS = List.of("courseDate", "room");
    private static final List<String> UNPLACED_FIELDS =
            List.of("courseDate", "reason", "message", "rivals", "rooms", "alternatives");

    private AssignmentJson() {}

    static Assignment read(Value value) {
        Fields fields = value.named("course date", "courseDate").fields(FIELDS);
        return new Assignment(
                fields.get("courseDate").text(), fields.get("room").text());
    }

    static Unplaced readUnplaced(Value value) {
        Fields fields = value.named("course date", "courseDate").fields(UNPLACED_FIELDS);
        return new Unplaced(
                fields.get("courseDate").text(),
                fields.get("reason").choice(Spelling.REASON, Unplaced.Reason.ROOMS_TAKEN),
                fields.has("message") ? fields.get("message").text() : "",
                fields.get("rivals").texts(),
                fields.get("rooms").texts(),
                fields.get("alternatives").texts());
    }

    static void write(JsonGenerator out, Assignment assignment) throws IOException {
        out.writeStartObject();
        out.writeStringField("courseDate", assignment.courseDate());
        out.writeStringField("room", assignment.room());
        out.writeEndObject();
    }

    static void writeUnplaced(JsonGenerator out, Unplaced unplaced) throws IOException {
        out.writeStartObject();
        out.writeStringField("courseDate", unplaced.courseDate());
        out.writeStringField("reason", Spelling.REASON.of(unplaced.reason()));
        out.writeStringField("message", unplaced.message());
        JsonOutput.texts(out, "rivals", unplaced.rivals());
        JsonOutput.texts(out, "rooms", unplaced.rooms());
        JsonOutput.texts(out, "alternatives", unplaced.alternatives());
        out.writeEndObject();
    }
}
