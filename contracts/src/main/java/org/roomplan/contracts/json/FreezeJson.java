package org.roomplan.contracts.json;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.roomplan.contracts.parts.FreezeRequest;
import org.roomplan.contracts.validation.Faults;
import org.roomplan.contracts.validation.Limits;
import org.roomplan.contracts.validation.Wording;

/** The request to freeze a semester. */
public final class FreezeJson {
    private FreezeJson() {}

    /** Reads the request, or throws {@code InvalidInputException}. An empty input asks for the defaults. */
    public static FreezeRequest read(InputStream input) throws IOException {
        InputStream buffered = new BufferedInputStream(input);
        buffered.mark(1);
        if (buffered.read() < 0) {
            return FreezeRequest.DEFAULT;
        }
        buffered.reset();
        Faults faults = new Faults();
        Value limit = JsonInput.read(buffered, faults, Document::read)
                .fields(List.of("timeLimitSeconds"))
                .get("timeLimitSeconds");
        FreezeRequest request = limit.isPresent() ? new FreezeRequest(seconds(limit)) : FreezeRequest.DEFAULT;
        faults.throwIfAny();
        return request;
    }

    private static double seconds(Value limit) {
        double seconds = limit.node() instanceof Value.Numeral numeral ? Double.parseDouble(numeral.text()) : 0;
        return seconds > 0 && seconds <= Limits.RUN_SECONDS
                ? seconds
                : limit.expected("a number of seconds above 0 and up to " + Wording.number(Limits.RUN_SECONDS), 0.0);
    }
}
