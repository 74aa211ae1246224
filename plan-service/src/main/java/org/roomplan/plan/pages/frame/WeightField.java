package org.roomplan.plan.pages.frame;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.roomplan.contracts.json.Json;
import org.roomplan.contracts.snapshot.Weights;
import org.roomplan.contracts.validation.Limits;
import org.roomplan.formats.values.Numbers;

/** The weights in plain words. In a form, each goes by its name in a snapshot. */
public record WeightField(String name, String label, String hint) {
    public static final List<WeightField> ALL = List.of(
            new WeightField("strong", "A strong wish is not met", "For each course date."),
            new WeightField("preferred", "A preferred wish is not met", "For each course date."),
            new WeightField("weak", "A weak wish is not met", "For each course date."),
            new WeightField("seatWaste", "A room is wholly empty", "A half-empty room costs half of this."),
            new WeightField("overfill", "Nobody has a seat", "One in ten standing costs a tenth of this."),
            new WeightField(
                    "equipmentWaste",
                    "A room's equipment goes unused",
                    "Keeps equipped rooms for those who need them."),
            new WeightField(
                    "move", "A course date leaves its previous room", "Higher keeps a new plan closer to the old."),
            new WeightField("unplaced", "A course date gets no room", "Keep this far above the others."),
            new WeightField("unplacedPerSeat", "… and for each of its seats", "Makes large courses get a room first."));

    public static void fill(Form form, Weights weights) {
        JsonNode points = Json.mapper().valueToTree(weights);
        ALL.forEach(field -> form.set(field.name, points.path(field.name).asText()));
    }

    /** A field with an error counts as 0; the form is then not valid. */
    public static Weights read(Form form) {
        long[] points = ALL.stream()
                .mapToLong(field -> form.require(
                                field.name,
                                text -> Numbers.read(
                                        text,
                                        0,
                                        field.name.equals("unplacedPerSeat") ? Limits.WEIGHT_PER_SEAT : Limits.WEIGHT))
                        .orElse(0L))
                .toArray();
        return new Weights(
                points[0], points[1], points[2], points[3], points[4], points[5], points[6], points[7], points[8]);
    }
}
