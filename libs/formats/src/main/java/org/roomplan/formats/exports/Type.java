package org.roomplan.formats.exports;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The two weights in which door sheets are set. */
record Type(Typeface regular, Typeface bold) {
    static Type embedIn(PDDocument document) throws IOException {
        return new Type(
                new Typeface(document, "DejaVuSansCondensed.ttf"),
                new Typeface(document, "DejaVuSansCondensed-Bold.ttf"));
    }
}
