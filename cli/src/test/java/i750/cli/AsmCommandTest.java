package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Peers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that build: asm, link, new and fmt. */
class AsmCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Path path = folder.resolve(name);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    private static void silently(Object... arguments) {
        assertThat(Cli.run(arguments)).isEqualTo(new Cli(0, "", ""));
    }

    private static void fails(int exit, String message, Object... arguments) {
        Cli call = Cli.run(arguments);
        assertThat(call.err()).contains(message);
        assertThat(call.exit()).isEqualTo(exit);
    }

    @Test
    void includesComeFromBesideThenFoldersThenTheLibrary() throws IOException {
        file("src/near.inc", ".equ NEAR, 1");
        file("my lib/near.inc", ".equ NEAR, 2");
        file("my lib/sub/far.inc", ".equ FAR, 4");
        Path source = file("src/A.UC", """
                .include "near.inc"
                .include "SUB\\FAR.INC"
                .include "pb.inc"
                r1 = NEAR + FAR + IN_C_BY4 + GIVEN + FLAG, halt
                """);
        silently("asm", source, "-I", folder.resolve("my lib") + "/", "-DGIVEN=0x10", "-D", "FLAG", "--emit", "raw");
        // LIT, r1 as the A destination, and the literal 30.
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("src/A.raw"))))
                .isEqualTo("20002400003c");
    }

    @Test
    void separateBuildsGiveTheSameBytesInAnyFolder() throws IOException {
        for (String place : List.of("one", "two/deeper")) {
            file(place + "/defs.inc", ".extern sub\n.equ N, 3");
            Path main = file(place + "/main.uc", ".include \"defs.inc\"\nr1 = N, goto sub");
            Path sub = file(place + "/sub.uc", ".include \"defs.inc\"\n.global sub\nsub: halt");
            silently("asm", "-c", main, sub);
            silently("link", main.resolveSibling("main.o"), main.resolveSibling("sub.o"));
            silently("asm", main, sub, "-o", main.resolveSibling("whole.bin"));
            assertThat(main.resolveSibling("main.bin")).hasSameBinaryContentAs(main.resolveSibling("whole.bin"));
        }
        for (String name : List.of("main.o", "main.bin", "main.dbg", "whole.dbg")) {
            assertThat(folder.resolve("one/" + name)).hasSameBinaryContentAs(folder.resolve("two/deeper/" + name));
        }
    }

    @Test
    void aFailedBuildLeavesEverythingAsItWas() throws IOException {
        Path output = file("a.bin", "earlier");
        Path source = file("a.uc", "r1 = 600\nhalt");
        fails(1, "a.uc:1:6: error: 600 does not fit", "asm", source);
        fails(1, "has no instructions and no data", "asm", file("empty.uc", ""), "-o", output);
        Path sound = file("b.uc", "halt");
        fails(1, "cannot write", "asm", sound, "-o", output, "--map", folder);
        fails(1, "this is an input", "asm", sound, "-o", sound);
        fails(1, "two outputs", "asm", sound, "-o", output, "--listing", output);
        assertThat(output).hasContent("earlier");
        assertThat(sound).hasContent("halt");
    }

    @Test
    void theListingNamesALineOfCOnceForEachWord() throws IOException {
        Path listing = folder.resolve("a.lst");
        Path source = file("a.c", "int x, y; int main(void) { x = (x + y) ^ (y >> 3); return x; }");
        silently("asm", source, "--listing", listing);
        assertThat(Files.readAllLines(listing))
                .filteredOn(line -> line.contains("int main"))
                .isNotEmpty()
                .allMatch(line -> line.matches("\\p{XDigit}{3} .*"));
    }

    @Test
    void warningsCanBeSilencedOrMadeErrors() throws IOException {
        Path source = file("a.uc", "nop\nspare: halt");
        fails(0, "warning: ", "asm", source);
        fails(1, "[-Wunused-label]", "asm", source, "-Werror");
        silently("asm", source, "-Werror", "-Wno-unused-label");
        fails(0, "[-Wunused-label]", "asm", source, "-Wno-all", "-Wunused-label");
        silently("asm", file("b.uc", "nop\nspare: halt ; allow(unused-label)"));
        fails(2, "did you mean unused-label?", "asm", source, "-Wno-unused-lable");
    }

    @Test
    void wrongCallsAndWrongFilesAreToldApart() throws IOException {
        Path source = file("a.uc", "halt");
        fails(2, "r1 is reserved", "asm", source, "-Dr1=2");
        fails(2, "write 0FFh as 0xFF", "asm", source, "-DX=0FFh");
        fails(2, "exactly one source", "asm", "-c", source, source, "-o", folder.resolve("x.o"));
        fails(1, "no such file", "asm", folder.resolve("absent.uc"));
        Path picture = Files.write(folder.resolve("p.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0});
        fails(1, "this is a PNG picture, not text", "asm", picture);
        fails(1, "cannot include p.png: this is a PNG picture", "asm", file("b.uc", ".include \"p.png\""));
    }

    @Test
    void aNewProjectBuildsPassesAndIsFormatted() {
        Path project = folder.resolve("my filter");
        assertThat(Cli.run("new", project).exit()).isZero();
        silently("asm", project, "-Werror");
        assertThat(project.resolve("build/main.bin")).isNotEmptyFile();
        assertThat(Cli.run("test", project).out()).endsWith("2 passed, 0 failed\n");
        silently("fmt", "--check", project);
        fails(1, "exists already", "new", project);
    }

    @Test
    void aProjectFileIsReadAsPeopleSaveIt() throws IOException {
        file("inc/x/defs.inc", ".equ TWO, 2");
        file("a.uc", ".include \"defs.inc\"\nr1 = TWO + MORE, halt");
        String toml =
                "SOURCES\u00A0= [\"a.uc\"] # it's \u0082\rinclude = [\"inc\\x\"]\r\nformat = 'PA'\remit = \"raw\"\r[defines]\rBASE = 4\rMORE = \"BASE * 2\"\u001A";
        Files.write(folder.resolve("i750.toml"), toml.getBytes(StandardCharsets.UTF_16));
        silently("asm", folder);
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("a.raw"))))
                .isEqualTo("02000900000a");
    }

    @Test
    void allOfAProjectFilesMistakesComeAtOnce() throws IOException {
        Path toml = file("i750.toml", "sorces = []\nformat = \"pc\"\nversion = 2\n[defines]\nX = 1.5\noutput = \"x\"");
        assertThat(Cli.run("asm", toml).err())
                .contains("1:1: error: a project has no setting sorces", "did you mean sources?")
                .contains("2:1: error: format: this must be one of [pb, pa]", "3:1: error: version:")
                .contains("5:1: error: X:", "settings go above the [defines] table");
        fails(1, "1:11: error: this is not valid TOML", "asm", file("i750.toml", "sources = main.uc"));
        fails(1, "version: this must be a whole number without quotes", "asm", file("i750.toml", "version = \"1\""));
        fails(1, "[pb, pa], not \"\"", "asm", file("i750.toml", "format = ''"));
        fails(1, "limit of 16", "asm", file("i750.toml", "sources = " + "[".repeat(10_000)));
    }

    @Test
    void formattingKeepsTheEncodingAndSparesBrokenFiles() throws IOException {
        Path dos = Files.write(
                folder.resolve("a.uc"), "HALT ;\u0082\u00A0\r\n\u001A".getBytes(StandardCharsets.ISO_8859_1));
        Path broken = file("b.uc", "r1==");
        assertThat(Cli.run("fmt", "--check", dos)).isEqualTo(new Cli(1, dos + " is not formatted\n", ""));
        fails(1, "b.uc:1:3: error:", "fmt", folder);
        assertThat(Files.readString(dos, StandardCharsets.ISO_8859_1))
                .isEqualTo("        halt" + " ".repeat(28) + ";\u0082\u00A0\r\n\u001A");
        assertThat(broken).hasContent("r1==");
    }

    @Test
    void theBuiltInMacrosDoWhatTheySayInBothFormats() throws IOException {
        for (String format : List.of("pb", "pa")) {
            file(format + ".uc", ".format " + format + """

                    .include "macros.inc"
                    load16 r1, 0xBEEF
                    load16 r2, -2
                    point_in1 0x012346
                    point_out2 0x100
                    *out2 = *in1
                    halt
                    """);
            Path script = file(format + ".host", "load " + format + """
                    .uc
                    vram 0x012346 bytes 3412
                    run
                    expect r1=0xBEEF r2=0xFFFE cycles=15
                    expect vram 0x100 bytes 3412
                    """);
            silently("run", script);
        }
    }

    @Test
    @Tag("peer")
    void makeRebuildsWhenAnIncludeChanges() throws IOException {
        Peers.need("make");
        Path include = file("a #1 $b.inc", "nop");
        Path output = folder.resolve("a.bin");
        silently("asm", file("a.uc", ".include \"a #1 $b.inc\"\nhalt"), "--depfile", folder.resolve("a.d"));
        file("Makefile", output + ":\n\t@echo rebuilt\ninclude a.d\n");
        assertThat(Peers.runIn(folder, "make")).doesNotContain("rebuilt");
        Files.setLastModifiedTime(
                include, FileTime.fromMillis(Files.getLastModifiedTime(output).toMillis() + 50));
        assertThat(Peers.runIn(folder, "make")).contains("rebuilt");
        Files.delete(include);
        assertThat(Peers.runIn(folder, "make")).contains("rebuilt");
    }
}
