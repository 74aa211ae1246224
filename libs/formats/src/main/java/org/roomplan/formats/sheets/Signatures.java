package org.roomplan.formats.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Kinds of file, known by their first bytes. */
final class Signatures {
    private Signatures() {}

    static boolean isZip(byte[] content) {
        return startsWith(content, "PK\3\4") || startsWith(content, "PK\5\6");
    }

    static boolean isGzip(byte[] content) {
        return startsWith(content, "\u001f\u008b");
    }

    /** What the file is instead and what to do about it, or null if it may be a table. */
    static @Nullable String whyNoTable(byte[] content) {
        if (startsWith(content, "\u00d0\u00cf\u0011\u00e0")) {
            // Office keeps an encrypted workbook as a stream of this name in its old container.
            String stream = new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);
            return new String(content, ISO_8859_1).contains(stream)
                    ? "is protected by a password. Save a copy without the password, and hand that in."
                    : "is in the old Office format (.xls). " + Sheets.SAVE_AS;
        }
        if (startsWith(content, "%PDF-")) {
            return "is a PDF, which has no cells to read. " + Sheets.HAND_IN_THE_SOURCE;
        }
        if (startsWith(content, "{\\rtf")) {
            return "is a text document. " + Sheets.HAND_IN_THE_SOURCE;
        }
        return isGzip(content) ? "is packed with gzip. Unpack it, and hand in the .xlsx or CSV file." : null;
    }

    /** Each character of the signature stands for one byte. */
    static boolean startsWith(byte[] content, String signature) {
        byte[] bytes = signature.getBytes(ISO_8859_1);
        return content.length >= bytes.length && Arrays.equals(content, 0, bytes.length, bytes, 0, bytes.length);
    }
}
