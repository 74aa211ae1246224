package org.roomplan.plan.pages.uploading;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roomplan.contracts.json.Json;
import org.roomplan.contracts.validation.Fault;
import org.roomplan.formats.tables.Report;

/**
 * What came of an upload, or would, as intake tells of it.
 *
 * @param mapping as YAML, with any proposal
 */
record Outcome(
        boolean changed, List<Fault> faults, @Nullable Changes changes, String mapping, Report report) {
    record Changes(boolean settings, Ids buildings, Ids rooms, Ids courses, Ids wishes, Ids previous) {}

    record Ids(List<String> added, List<String> changed, List<String> withdrawn, int unchanged) {}

    /** A report's enums are written as in a mapping, not by their names. */
    static Outcome read(byte[] json) {
        try {
            return Json.mapper()
                    .readerFor(Outcome.class)
                    .with(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
                    .readValue(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean hasProposal() {
        return report.tables().stream()
                .flatMap(table -> table.columns().stream())
                .anyMatch(Report.ColumnRead::guessed);
    }
}
