package org.roomplan.contracts.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;

/** Jackson, set up for the records of this module. */
public final class Json {
    // Events may gain fields, and an older service must still read them.
    private static final ObjectMapper MAPPER =
            configure(new ObjectMapper()).disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Json() {}

    /** The shared mapper. Copy it before changing its settings. */
    public static ObjectMapper mapper() {
        return MAPPER;
    }

    /** Teaches a mapper the records' formats; it will write instants as ISO text and leave out null fields. */
    public static ObjectMapper configure(ObjectMapper mapper) {
        return mapper.registerModule(new JavaTimeModule())
                .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
                .registerModule(new ContractsModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
    }
}
