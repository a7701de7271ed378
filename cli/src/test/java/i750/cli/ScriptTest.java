package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ScriptTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAProgram() throws IOException {
        Files.writeString(folder.resolve("count.uc"), """
                        .reg total, r1
                        .equ TIMES, 3
                start:  cnt = TIMES - 1
                loop:   alu = total + 1
                        total = alu, cnt--, if cnt != 0 goto loop
                        int
                        halt
                spin:   r2 = r1, goto spin
                        .global spin
                """);
        Files.writeString(folder.resolve("copies.uc"), """
                main:   if lsb goto one else goto two
                done:   halt
                        .overlay first
                one:    r1 = 1
                @spin:  cnt--, if cnt != 0 goto @spin else goto done
                        .overlay second
                two:    r1 = 2
                        r2 = 2
                        r3 = 2
                        r4 = 2
                        r5 = 2, goto done
                """);
        Files.writeString(folder.resolve("twins.uc"), """
                        goto one
                        .overlay first
                one:    r1 = 1
                end1:   halt
                        .overlay second
                        .global two
                two:    r1 = 2
                end2:   halt
                """);
    }

    /** In {@code lines} a slash between spaces ends a line. */
    private Cli call(String command, String lines, Object... options) throws IOException {
        Path script = Files.writeString(folder.resolve("s.host"), lines.replace(" / ", "\n"));
        Object[] arguments = {command, script, "--out", folder.resolve("out")};
        return Cli.run(Stream.of(arguments, options).flatMap(Arrays::stream).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            load count.uc / run / expect total=TIMES cycles=8 cycles<=8 cycles>=8 r1!=0
            load count.uc / run until int / expect cycles=8 PB_FLAGS=PB_FLAGS_INT
            load count.uc / run until start / expect cycles=0
            load count.uc / run until loop / expect total=0 / run until loop / expect total=1 pc=loop
            load count.uc / ucode start 1 / run until start / expect cycles=0
            load copies.uc / overlay first / set r0=1 / run until one / expect cycles=1 pc!=one
            load copies.uc / overlay first / set r0=1 / run until done / expect r1=1 pc!=done
            load copies.uc / vram 0 program copies.uc / overlay first / set r0=1 / run until done / expect r1=1
            load copies.uc / overlay second / run until done / expect r5=2 pc=done
            load twins.uc / overlay first / overlay second / run until end2 / expect r1=2
            vram 3 file count.uc / expect vram 3 file count.uc / expect vram 11 file count.uc 8 4
            define file 1 / expect vram 0 file crc32 0xD202EF8D
            load count.uc / run 2 ms / expect cycles=50000 total=3
            load count.uc / step 1000000000000 / expect cycles=1000000000000
            SET R1 = 0FFh r2= $10 r3 =-1 r4=010 / Expect r1=255 r2=16 r3=0xFFFF r4=10  # A comment.
            define Y (X + 1) / define X 2 / set r1=( Y * 2 ) / expect r1=6
            vram 1 fill 5 ABCD / expect vram 0 bytes 00ABCDABCDAB00
            write16 2 0x1234 0x5678 / write8 1 9 / expect read32 1 0x78123409
            vram 0 bytes 313233343536373839 / expect vram 0 9 crc32 0xCBF43926
            vram 0 file "count.uc" 8 4 / expect vram 0 bytes 2E72656700
            set in1=0x12344 out1=2 *out1=0x1234 / expect in1-hi=1 in1-lo=0x2344 out1=4 / expect read16 2 0x1234
            set mcode1=1 mcode2=2 mcode3=3 maddr=7 / expect ucode 7 0x000100020003 / expect cycles=0 mcode1=1
            vram size 4 / write8 0x3FFFFF 1 / expect vram 0x3FFFFF bytes 01
            vram 0 bytes 102030405060 / save picture 0 2 1 rgb a/b.png / vram 8 picture out\\a\\b.png rgb / expect vram 8 bytes 102030405060
            """)
    void passes(String lines) throws IOException {
        Cli call = call("run", lines);
        assertThat(call.err()).doesNotContain("error");
        assertThat(call.exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            set r1=17 / expect r1=18           | 2:8: error: r1 is 0x11 (17), expected 0x12 (18)
            set r1=3 / expect r1<=2            | r1 is 3, expected at most 2
            expect r1>=1                       | r1 is 0, expected at least 1
            expect r1!=0                       | expected anything but 0
            expect dram 4 0 1                  | data word 0x5 is 0, expected 1
            expect ucode 0 1                   | microcode word 0x0 is 0, expected 1
            expect vram 2 bytes 0001           | 1:23: error: VRAM from 0x000003 is 00, expected 01
            vram 2 file count.uc / write8 10 0 / expect vram 2 file count.uc | 3:20: error: VRAM from 0x00000A is 0072656720746F74, expected 2E72656720746F74; 1 of
            expect vram 0 file count.uc 8 2    | VRAM from 0x000000 is 0000, expected 2E72; 2 of 2 bytes differ
            expect vram 0x1FFFFF file count.uc | run past the end of VRAM
            expect vram 0 file absent.raw      | s.host:1:1: error:
            save vram 0 0 e / expect vram 0 file out/e | the file is empty
            save picture 0 1 1 grey p.png / expect vram 0 file out/p.png | the file is not decoded
            set r1=1, r2=2                     | 1:9: error: separate pairs with spaces, not commas
            set r1=1,r2=2                      | 1:9: error: separate pairs with spaces
            expect r1=(1 + 1), r2=2            | 1:18: error: separate pairs with spaces
            set r1=1 , r2=2                    | 1:10: error: separate pairs with spaces
            dram 0 1, 2                        | 1:9: error: separate arguments with spaces
            save picture 0 1 1 grey, o.png     | 1:24: error: separate arguments with spaces
            print r1, r2                       | 1:9: error: separate registers with spaces
            step 1,000                         | this is not a number
            save picture 0 160x120 grey o.png  | 1:16: error: write the width and height as two numbers: 160 120
            expect frame size 160x120          | 1:19: error: write the width and height as two numbers
            save picture 0 0x10 grey o.png     | 1:26: error: expected grey
            db mode 256 240 grey8              | 1:9: error: a size is written as 256x240
            expect vram 0 1 crc32 0            | the CRC is 0xD202EF8D
            expect read8 0 1                   | the read of 0x0 is 0, expected 1
            expect *in1=0                      | *in1 is a port
            set shift-l=1                      | shift-l needs both buses
            set r1=0x10000                     | 0x10000 does not fit in 16 bits
            set hwid=1                         | hwid cannot be written
            set cnt3=1                         | did you mean
            set r1                             | expected NAME=VALUE
            set r1=1+1                         | an expression in parentheses
            set r1=(1 + 1                      | 1:8: error: this parenthesis is never closed
            set r1=nothing                     | neither the script nor a loaded program defines nothing
            exepct r1=1                        | did you mean expect?
            run 3 feilds                       | 1:7: error: expected
            dram 511 1 2                       | 1:12: error: this word is past the RAM
            vram 0x1FFFFF bytes 0102           | run past the end of VRAM
            vram 0 bytes 123                   | each byte takes two hex digits
            vram 0 file absent.bin             | s.host:1:1: error:
            save vram 0 1 ../escape            | cannot leave it
            include s.host                     | this script includes itself
            define B 1                         | B is reserved
            define X Y / define Y X / set r1=X | is defined in terms of itself
            load count.uc / run until lop      | did you mean loop?
            ucode 0 0x262001 1 / set stat-c=0x8000 / run | the code that starts at 0x000000 never ends
            """)
    void failsWithOneMessage(String lines, String message) throws IOException {
        Cli call = call("run", lines);
        assertThat(call.err()).contains(message).containsOnlyOnce("error:");
        assertThat(call.exit()).isEqualTo(1);
    }

    @Test
    void aRunThatDoesNotEndSaysWhereItWas() throws IOException {
        Cli call = call("run", "load count.uc / set pc=spin / run", "--max-cycles", 1000);
        assertThat(call.err()).contains("did not halt within 1,000 cycles", "count.uc:8:");
        assertThat(call("run", "load count.uc / run", "--max-cycles", 8).exit()).isZero();
        assertThat(call("run", "load count.uc / run", "--max-cycles", 7).exit()).isEqualTo(1);
        assertThat(call("run", "run", "--max-cycles", 0).exit()).isEqualTo(2);
    }

    private String timeOut(String lines) throws IOException {
        return call("run", lines, "--max-cycles", 1000).err();
    }

    @Test
    void aTimeOutNamesTheOverlayThatIsMissing() throws IOException {
        assertThat(timeOut("load twins.uc / run"))
                .contains("none of the program's overlays is loaded", "`overlay first`");
        assertThat(timeOut("load twins.uc / overlay second / run until one"))
                .contains("one is in overlay first, which is not loaded; `overlay first` loads it");
        assertThat(timeOut("load copies.uc / overlay first / set r0=1 cnt=5000 / run"))
                .contains("help: if it needs longer, raise --max-cycles");
    }

    @Test
    void aWordThatTwoOverlaysShareBelongsToTheLoadedOne() throws IOException {
        assertThat(timeOut("load twins.uc / overlay second / run until end1"))
                .contains("did not reach end1", "twins.uc:8:9: note: the program is here");
        assertThat(timeOut("load twins.uc / overlay first / run until end2"))
                .contains("did not reach end2", "twins.uc:4:9: note: the program is here");
    }

    @Test
    void aCaseThatFailsListsTheFilesThatItWroteAndNoOthers() throws IOException {
        Files.createDirectories(folder.resolve("out/taken"));
        Cli call = call("run", "save vram 0 1 a / record audio b.wav / record video c.y4m / save vram 0 1 taken");
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.out().lines())
                .containsExactly("wrote " + folder.resolve("out/a"), "wrote " + folder.resolve("out/b.wav"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            save picture 0 1 1 grey | o.jpg | PNG
            save frame              | o.bmp | PNG
            save raster             | o.gif | PNG
            record video            | o.mp4 | Y4M
            record audio            | o.mp3 | WAV
            """)
    void aNameOfAnotherFormatIsWrittenWithAWarning(String command, String name, String format) throws IOException {
        String script = "db mode 64x64 grey8 / run 3 fields / " + command + " %s / run 2 fields";
        Cli call = call("run", script.formatted(name));
        assertThat(call.err()).contains("warning: this file is written as " + format);
        assertThat(call.exit()).isZero();
        assertThat(folder.resolve("out").resolve(name)).isNotEmptyFile();
        call("run", script.formatted("o." + format)).passedInSilence();
        call("run", script.formatted("v1.x/plain")).passedInSilence();
    }

    @Test
    void everyWrongLineIsReportedBeforeAnythingRuns() throws IOException {
        Cli call = call("run", "save vram 0 1 made / stpe 1 / vram 0");
        assertThat(call.err()).contains("s.host:2:1:", "s.host:3:7:");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aLinkCannotTakeOutputOutOfItsFolder() throws IOException {
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("up"), folder);
        assertThat(call("run", "save vram 0 1 up/new/escape").err()).contains("a link takes this path out");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aScriptReadsTheSameAsSavedOnWindows() throws IOException {
        byte[] bytes = "\uFEFFset\tr1=1\u00A0r2=2\r\nprint r2\u001A".getBytes(StandardCharsets.UTF_16LE);
        Cli call = Cli.run("run", Files.write(folder.resolve("S.HOST"), bytes));
        assertThat(call.out()).isEqualTo("r2 = 2\n");
    }

    @Test
    void testGoesOnAfterAFailureAndWritesJUnitXml() throws Exception {
        Path report = folder.resolve("report.xml");
        Cli call = call(
                "test",
                "test <a> & \"b\" \u0001 / set r1=1 / expect r1=2 / test fresh / expect r1=0",
                "--junit",
                report);
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("s.host:3:8:", "in case: <a> & \"b\"");
        assertThat(call.out()).endsWith("1 passed, 1 failed\n");
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        Element failure = (Element) xml.getElementsByTagName("failure").item(0);
        assertThat(((Element) failure.getParentNode()).getAttribute("name")).isEqualTo("<a> & \"b\" ?");
        assertThat(xml.getDocumentElement().getAttribute("tests")).isEqualTo("2");
    }

    @Test
    void oneCaseCanBeChosen() throws IOException {
        String script = "test first / expect r1=1 / test second / expect r1=0";
        assertThat(call("test", script, "--case", "second").out()).endsWith("1 passed, 0 failed\n");
        assertThat(call("run", script, "--case", "secnod").err()).contains("did you mean second?");
    }
}
