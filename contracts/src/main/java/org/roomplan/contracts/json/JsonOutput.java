package org.roomplan.contracts.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes JSON, leaving out the optional fields that say nothing. */
final class JsonOutput {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonOutput() {}

    interface Writer<T> {
        void write(JsonGenerator out, T value) throws IOException;
    }

    static <T> byte[] bytes(T value, Writer<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            writer.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> void list(JsonGenerator out, String name, List<T> entries, Writer<T> writer) throws IOException {
        out.writeArrayFieldStart(name);
        for (T entry : entries) {
            writer.write(out, entry);
        }
        out.writeEndArray();
    }

    static <T> void optionalList(JsonGenerator out, String name, List<T> entries, Writer<T> writer) throws IOException {
        if (!entries.isEmpty()) {
            list(out, name, entries, writer);
        }
    }

    static void texts(JsonGenerator out, String name, List<?> entries) throws IOException {
        list(out, name, entries, (generator, entry) -> generator.writeString(entry.toString()));
    }

    static void optionalTexts(JsonGenerator out, String name, List<?> entries) throws IOException {
        if (!entries.isEmpty()) {
            texts(out, name, entries);
        }
    }

    static void optionalText(JsonGenerator out, String name, @Nullable Object value) throws IOException {
        if (value != null) {
            out.writeStringField(name, value.toString());
        }
    }
}
