package org.roomplan.contracts.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.roomplan.contracts.snapshot.Building;
import org.roomplan.contracts.snapshot.Room;

/** Rooms and buildings. */
final class RoomJson {
    private static final List<String> FIELDS =
            List.of("id", "name", "building", "seats", "equipment", "departments", "parts", "closed");
    private static final List<String> BUILDING_FIELDS = List.of("id", "name");

    private RoomJson() {}

    static Room read(Value value) {
        Fields fields = value.named("room", "id").fields(FIELDS);
        return new Room(
                fields.get("id").text(),
                fields.get("name").optionalText(),
                fields.get("building").text(),
                fields.get("seats").integer(),
                fields.get("equipment").texts(),
                fields.get("departments").texts(),
                fields.get("parts").texts(),
                fields.get("closed").list(ScheduleJson::read));
    }

    static Building readBuilding(Value value) {
        Fields fields = value.named("building", "id").fields(BUILDING_FIELDS);
        return new Building(fields.get("id").text(), fields.get("name").optionalText());
    }

    static void write(JsonGenerator out, Room room) throws IOException {
        out.writeStartObject();
        out.writeStringField("id", room.id());
        JsonOutput.optionalText(out, "name", room.name());
        out.writeStringField("building", room.building());
        out.writeNumberField("seats", room.seats());
        JsonOutput.optionalTexts(out, "equipment", room.equipment());
        JsonOutput.optionalTexts(out, "departments", room.departments());
        JsonOutput.optionalTexts(out, "parts", room.parts());
        JsonOutput.optionalList(out, "closed", room.closed(), ScheduleJson::write);
        out.writeEndObject();
    }

    static void writeBuilding(JsonGenerator out, Building building) throws IOException {
        out.writeStartObject();
        out.writeStringField("id", building.id());
        JsonOutput.optionalText(out, "name", building.name());
        out.writeEndObject();
    }
}
