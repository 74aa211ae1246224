package org.roomplan.formats.exports;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;

/** A page to draw on, measured in points from its top left corner. Colours are 0xRRGGBB. */
final class Canvas implements Closeable {
    private static final float HAIRLINE = 0.5f;

    private final PDPageContentStream content;
    private final float height;

    Canvas(PDDocument document, PDPage page) throws IOException {
        content = new PDPageContentStream(document, page);
        height = page.getMediaBox().getHeight();
        content.setLineWidth(HAIRLINE);
    }

    void text(List<TextLine> lines, float left, float top, int colour) throws IOException {
        content.setNonStrokingColor(rgb(colour));
        float y = top;
        for (TextLine line : lines) {
            content.beginText();
            content.setFont(line.face().font(), line.size());
            content.newLineAtOffset(left, height - y - line.size() * 0.92f);
            content.showText(line.text());
            content.endText();
            y += line.height();
        }
    }

    void box(float left, float top, float right, float bottom, int fill, int edge) throws IOException {
        content.setNonStrokingColor(rgb(fill));
        content.setStrokingColor(rgb(edge));
        content.addRect(left, height - bottom, right - left, bottom - top);
        content.fillAndStroke();
    }

    void line(float fromX, float fromY, float toX, float toY, int colour) throws IOException {
        content.setStrokingColor(rgb(colour));
        content.moveTo(fromX, height - fromY);
        content.lineTo(toX, height - toY);
        content.stroke();
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private static PDColor rgb(int colour) {
        return new PDColor(
                new float[] {(colour >> 16) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f},
                PDDeviceRGB.INSTANCE);
    }
}
