package org.roomplan.formats.sheets;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roomplan.contracts.validation.InvalidInputException;

class OtherFilesTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String OLD_OFFICE = "d0cf11e0a1b11ae1";

    static Stream<Arguments> files() {
        byte[] noise = new byte[5000];
        new Random(6).nextBytes(noise);
        return Stream.of(
                arguments("(.xls)", HEX.parseHex(OLD_OFFICE)),
                arguments("password", HEX.parseHex(OLD_OFFICE + HEX.formatHex("EncryptedPackage".getBytes(UTF_16LE)))),
                arguments("(.ods)", Xlsx.zip(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet"))),
                arguments("Numbers", Xlsx.zip(Map.of("Index/Document.iwa", ""))),
                arguments("a document", Xlsx.zip(Map.of("[Content_Types].xml", "", "word/document.xml", ""))),
                arguments("(.xlsb)", Xlsx.zip(Map.of("[Content_Types].xml", "", "xl/workbook.bin", ""))),
                arguments("Unpack it", Xlsx.zip(Map.of("rooms.csv", "room,seats"))),
                arguments("Unpack it", HEX.parseHex("1f8b08")),
                arguments("PDF", "%PDF-1.7\n".getBytes(UTF_8)),
                arguments("web page", "\ufeff\n<HTML><table>".getBytes(UTF_16LE)),
                arguments("XML", "<?xml version=\"1.0\"?><Workbook/>".getBytes(UTF_8)),
                arguments("JSON", "{\"rooms\": []}".getBytes(UTF_8)),
                arguments("neither text", noise),
                arguments("neither text", new byte[100]),
                arguments("is empty", new byte[0]),
                arguments("is empty", "\ufeffsep=;\n;;\r\n \n".getBytes(UTF_8)),
                arguments("is empty", new Xlsx().sheet("").file().content()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aFileThatIsNoTableIsToldWhatItIs(String words, byte[] content) {
        assertThatThrownBy(() -> Sheets.read(new TableFile("plan.xlsx", content), null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("plan.xlsx")
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aSnapshotIsToldFromATableInAnyUnicode(String encoding) {
        Charset charset = Charset.forName(encoding);

        assertThat(Sheets.looksLikeJson("\ufeff \n{\"a\"".getBytes(charset))).isTrue();
        assertThat(Sheets.looksLikeJson("\ufeff[Winter],{a}".getBytes(charset))).isFalse();
    }

    @Test
    void aPackedFileIsTakenForASnapshot() {
        assertThat(Sheets.looksLikeJson(HEX.parseHex("1f8b"))).isTrue();
        assertThat(Sheets.looksLikeJson(new byte[0])).isFalse();
    }
}
