package org.roomplan.formats.exports;

import java.util.List;

/** Text that its typeface can show, and that fits where it is going. */
record TextLine(String text, Typeface face, float size) {
    private static final float LEADING = 1.2f;

    static float heightOf(List<TextLine> lines) {
        return (float) lines.stream().mapToDouble(TextLine::height).sum();
    }

    float height() {
        return size * LEADING;
    }
}
