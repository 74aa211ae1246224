package org.roomplan.plan.runs;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** The step that a run is at. */
public enum RunState {
    @JsonProperty("splitting")
    SPLITTING,
    @JsonProperty("buildings")
    BUILDINGS,
    @JsonProperty("closing")
    CLOSING,
    @JsonProperty("done")
    DONE,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("cancelled")
    CANCELLED;

    String stored() {
        return name().toLowerCase(Locale.ROOT);
    }
}
