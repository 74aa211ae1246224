package org.roomplan.formats.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook written as XML, so that a test can hold what no library would write. */
final class Xlsx {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relationships = new StringBuilder();
    private final StringBuilder types = new StringBuilder();
    private String properties = "";

    Xlsx sheet(String rows) {
        return sheet("Winter", "visible", "<sheetData>" + rows + "</sheetData>");
    }

    Xlsx sheet(String name, String state, String body) {
        return sheetPart(name, state, "<worksheet>" + body + "</worksheet>");
    }

    Xlsx sheetPart(String name, String state, String xml) {
        int id = parts.size() + 1;
        parts.put("xl/worksheets/sheet" + id + ".xml", xml);
        sheets.append("<sheet name='%s' sheetId='%d' state='%s' r:id='r%d'/>".formatted(name, id, state, id));
        relationships.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(id, id));
        return this;
    }

    /** Becomes the cell style 1. */
    Xlsx format(int id, String code) {
        String custom =
                code == null ? "" : "<numFmts><numFmt numFmtId='%d' formatCode='%s'/></numFmts>".formatted(id, code);
        return part(
                "styles",
                "<styleSheet>%s<cellXfs><xf numFmtId='0'/><xf numFmtId='%d'/></cellXfs></styleSheet>"
                        .formatted(custom, id));
    }

    Xlsx part(String name, String xml) {
        parts.put("xl/" + name + ".xml", xml);
        types.append("<Override PartName='/xl/%s.xml' ContentType='%s%s+xml'/>".formatted(name, TYPE, name));
        return this;
    }

    Xlsx from1904(String value) {
        properties = "<workbookPr date1904='" + value + "'/>";
        return this;
    }

    TableFile file() {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>%s</Types>"
                        .formatted(TYPE, types));
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>" + properties
                        + "<sheets>" + sheets + "</sheets></workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relationships + "</Relationships>");
        return new TableFile("t.xlsx", zip(all));
    }

    static String text(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
