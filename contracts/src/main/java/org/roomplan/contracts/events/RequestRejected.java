package org.roomplan.contracts.events;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.roomplan.contracts.validation.Fault;

/** Nothing of a request was stored. */
@EventType(name = "org.roomplan.request.rejected.v1", topic = Topic.REPLIES)
public record RequestRejected(String semester, String department, Request request, Reason reason, List<Fault> faults)
        implements Reply {
    /** Malformed and failed requests also go to the dead letters. */
    public enum Reason {
        @JsonProperty("invalid")
        INVALID,
        @JsonProperty("stale")
        STALE,
        @JsonProperty("unknown-semester")
        UNKNOWN_SEMESTER,
        @JsonProperty("malformed")
        MALFORMED,
        @JsonProperty("failed")
        FAILED
    }
}
