package org.roomplan.messaging;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;

/** Compresses a large event, and cuts it into records that a broker with default limits accepts. */
final class Pieces {
    static final String ENCODING = "content-encoding";
    static final int PIECE_BYTES = 512 << 10;

    private static final int COMPRESS_FROM_BYTES = 32 << 10;
    private static final String PIECE = "roomplan-piece";
    private static final Pattern LABEL = Pattern.compile("([1-9]\\d{0,2})/([1-9]\\d{0,2}) (\\S+)");

    private Pieces() {}

    /**
     * The header of a piece, such as {@code 2/5 whole}.
     *
     * @param whole the same on all pieces of one sending
     */
    record Label(int number, int count, String whole) {}

    static Optional<Label> labelOf(Headers headers) {
        return CloudEvents.text(headers, PIECE)
                .map(LABEL::matcher)
                .filter(Matcher::matches)
                .map(label ->
                        new Label(Integer.parseInt(label.group(1)), Integer.parseInt(label.group(2)), label.group(3)));
    }

    /** The pieces share their key and partition, and must be sent in this order. */
    static List<ProducerRecord<String, byte[]>> cut(ProducerRecord<String, byte[]> event) {
        Headers headers = new RecordHeaders(event.headers().toArray()).remove(PIECE);
        byte[] value = event.value();
        if (value.length >= COMPRESS_FROM_BYTES && headers.lastHeader(ENCODING) == null) {
            value = gzip(value);
            CloudEvents.set(headers, ENCODING, "gzip");
        }
        int count = Math.max(1, (value.length + PIECE_BYTES - 1) / PIECE_BYTES);
        UUID whole = UUID.randomUUID();
        List<ProducerRecord<String, byte[]>> pieces = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Headers own = new RecordHeaders(headers.toArray());
            if (count > 1) {
                CloudEvents.set(own, PIECE, (index + 1) + "/" + count + " " + whole);
            }
            byte[] piece =
                    Arrays.copyOfRange(value, index * PIECE_BYTES, Math.min(value.length, (index + 1) * PIECE_BYTES));
            pieces.add(new ProducerRecord<>(event.topic(), event.partition(), event.key(), piece, own));
        }
        return pieces;
    }

    private static byte[] gzip(byte[] data) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed, COMPRESS_FROM_BYTES)) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
