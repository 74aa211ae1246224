package org.roomplan.service.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import org.roomplan.contracts.json.Json;

/** Makes the API read and write JSON exactly as the contracts do. */
@Singleton
final class ContractsJson implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
