package i750.cli;

import static i750.cli.LspClient.about;
import static i750.cli.LspClient.position;
import static i750.cli.LspClient.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server as a process. The features themselves are tested without it, in the editor services. */
class LspTest {
    static final String MODERN = """
            {"workspace": {"workspaceEdit": {"documentChanges": true}, "didChangeWatchedFiles": {"dynamicRegistration": true}},
             "textDocument": {
               "hover": {"contentFormat": ["markdown"]},
               "completion": {"completionItem": {"documentationFormat": ["markdown"]}},
               "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}},
               "publishDiagnostics": {"relatedInformation": true},
               "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
               "rename": {"prepareSupport": true},
               "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}
            """;

    private static final String PROGRAM = """
                    .include "macros.inc"
            start:  load16 r1, 1000
            @loop:  r2 = *dram1++, cnt--, if cnt != 0 goto @loop
                    r3=r4
                    r5 = r6
                    goto start
            """;

    @TempDir
    Path folder;

    private LspClient client;

    @BeforeEach
    void start() throws IOException {
        client = new LspClient(folder.resolve(".cache"), Cli.jvm().quick());
    }

    @AfterEach
    void stop() {
        client.close();
    }

    private String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    private String result(String feature, String uri, Object... more) {
        return client.result("textDocument/" + feature, about(uri, more))
                .toString()
                .replace('"', '\'');
    }

    private String complaint() {
        return client.await(message -> message.toString().contains("window/logMessage"))
                .getAsJsonObject("params")
                .get("message")
                .getAsString();
    }

    private static int code(JsonObject response) {
        return response.getAsJsonObject("error").get("code").getAsInt();
    }

    @Test
    void everyFeatureAnswersOverTheWire() throws InterruptedException {
        assertThat(client.initialize(folder, MODERN).toString()).contains("\"prepareProvider\":true");
        String uri = uri("main.uc");
        assertThat(client.open(uri, "i750", PROGRAM)).isEmpty();
        assertThat(client.heard.toString()).contains("client/registerCapability");
        assertThat(result("completion", uri, "position", position(2, 16)))
                .contains("'newText':'*dram2'", "'kind':'markdown'");
        assertThat(result("signatureHelp", uri, "position", position(1, 19)))
                .contains("'label':[13,18]", "'activeParameter':1");
        assertThat(result("hover", uri, "position", position(1, 9))).contains("```i750", "swap");
        assertThat(result("definition", uri, "position", position(1, 9))).contains("file://", "/library/macros.inc");
        assertThat(result(
                        "references", uri, "position", position(1, 0), "context", Map.of("includeDeclaration", false)))
                .contains("'line':5")
                .doesNotContain("'line':1");
        assertThat(result("documentHighlight", uri, "position", position(2, 1))).contains("'kind':3", "'kind':2");
        assertThat(result("documentSymbol", uri)).contains("'children':[{'name':'@loop'");
        assertThat(result("documentLink", uri)).contains("macros.inc");
        assertThat(result("foldingRange", uri)).isEqualTo("[{'startLine':1,'endLine':5}]");
        assertThat(result("semanticTokens/full", uri)).startsWith("{'data':[0,8,8,3,0,0,9,12,2,0,1,0,5,5,1,");
        assertThat(result("inlayHint", uri, "range", range(0, 0, 9, 0)))
                .contains("3 words", "*dram1++ -> r2", "1 cycle per pass");
        assertThat(result("formatting", uri, "options", Map.of("tabSize", 8, "insertSpaces", true)))
                .contains("r3 = r4")
                .doesNotContain("r5");
        assertThat(result("prepareRename", uri, "position", position(1, 2))).contains("'character':5");
        assertThat(result("rename", uri, "position", position(1, 2), "newName", "begin"))
                .contains("documentChanges", "'version':1", "begin");
        assertThat(client.request("textDocument/rename", about(uri, "position", position(1, 2), "newName", "alu"))
                        .toString())
                .contains("-32803", "alu is reserved");
        assertThat(result("codeAction", uri, "range", range(3, 0, 3, 0), "context", Map.of("diagnostics", List.of())))
                .contains("refactor.rewrite", "r3=r4, r5 = r6");
        assertThat(result(
                        "codeAction",
                        uri,
                        "range",
                        range(3, 0, 3, 0),
                        "context",
                        Map.of("diagnostics", List.of(), "only", List.of("quickfix"))))
                .isEqualTo("[]");
        assertThat(client.result("workspace/symbol", Map.of("query", "sta")).toString())
                .contains("start", uri);

        assertThat(client.open("untitled:Untitled-1", "i750-host", "test one\nload main.uc\nrun until stark\n")
                        .toString())
                .contains("did you mean start");
        assertThat(result("codeLens", "untitled:Untitled-1"))
                .contains(
                        "'i750.runScript','arguments':['untitled:Untitled-1',null]",
                        "'i750.debugScript','arguments':['untitled:Untitled-1','one']");

        assertThat(client.result("shutdown", Map.of()).isJsonNull()).isTrue();
        assertThat(code(client.request("textDocument/documentSymbol", about(uri))))
                .isEqualTo(-32600);
        client.tell("exit", Map.of());
        assertThat(client.exitCode()).isZero();
    }

    @Test
    void aPlainClientGetsOnlyWhatItCanUse() throws InterruptedException {
        assertThat(client.initialize(folder, "{}").get("renameProvider").getAsBoolean())
                .isTrue();
        String uri = uri("main.uc");
        assertThat(client.open(uri, "i750", "x: r1 = r2\nx: goto xx\n").toString())
                .contains("note: main.uc:1")
                .doesNotContain("relatedInformation");
        assertThat(result("hover", uri, "position", position(0, 3)))
                .contains("plaintext")
                .doesNotContain("`");
        assertThat(result("completion", uri, "position", position(0, 3))).doesNotContain("markdown", "`");
        assertThat(result("documentSymbol", uri)).contains("'location'").doesNotContain("children");
        assertThat(result("rename", uri, "position", position(0, 0), "newName", "y"))
                .startsWith("{'changes'");
        JsonElement command = client.result(
                        "textDocument/codeAction",
                        about(uri, "range", range(1, 0, 1, 0), "context", Map.of("diagnostics", List.of())))
                .getAsJsonArray()
                .get(0);
        assertThat(client.heard).isEmpty();
        client.result("workspace/executeCommand", command);
        assertThat(client.heard.toString()).contains("workspace/applyEdit", "newText");
        client.tell("exit", Map.of());
        assertThat(client.exitCode()).isEqualTo(1);
    }

    @Test
    void placesAndUrisAreRightHoweverTheyAreWritten() throws IOException {
        client.initialize(folder, MODERN);
        String text = "halt\r\n.assert 1, \"é😀\"\r\n";
        assertThat(client.open("file:///C%3A/my%20work/a+b.uc", "i750", text)).isEmpty();
        client.change("file:///c:/my work/a%2Bb.uc", List.of(Map.of("range", range(1, 16, 1, 16), "text", " oops")));
        assertThat(client.checked("file:///C%3A/my%20work/a+b.uc").toString())
                .contains("\"start\":{\"line\":1,\"character\":17}");
        client.tell("textDocument/didClose", about("file:/c%3a/my%20work/a+b.uc"));
        client.await(LspClient::isDiagnostics);
        assertThat(client.diagnostics.get("file:///C%3A/my%20work/a+b.uc")).isEmpty();

        Files.writeString(folder.resolve("a b.inc"), "wrong +\n");
        client.open(uri("main.uc"), "i750", ".include \"a b.inc\"\nhalt\n");
        client.drain();
        assertThat(client.diagnostics.get(uri("a b.inc"))).hasSize(1);
        Files.delete(folder.resolve("a b.inc"));
        client.tell(
                "workspace/didChangeWatchedFiles",
                Map.of("changes", List.of(Map.of("uri", uri("a b.inc"), "type", 3))));
        client.await(LspClient::isDiagnostics);
        client.drain();
        assertThat(client.diagnostics.get(uri("a b.inc"))).isEmpty();
        assertThat(client.diagnostics.get(uri("main.uc"))).hasSize(1);
    }

    @Test
    void aRevisionFromGitGetsNoErrorsAndNoEdits() throws IOException {
        Files.writeString(folder.resolve("main.host"), "load main.uc\nrun until start\n");
        client.initialize(folder, MODERN);
        String old = "git:" + folder.resolve("main.host") + "?ref=HEAD";
        String text = "load main.uc\nrun until start\nwrong\n";
        client.tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", old, "languageId", "i750-host", "version", 1, "text", text)));
        client.change(old, List.of(Map.of("text", text)));
        client.open(uri("main.uc"), "i750", PROGRAM);
        assertThat(result("rename", uri("main.uc"), "position", position(1, 2), "newName", "begin"))
                .contains("'version':null", uri("main.host"))
                .doesNotContain("git:");
        assertThat(result("codeLens", old)).isEqualTo("[]");
        assertThat(client.diagnostics).containsOnlyKeys(uri("main.uc"));
        assertThat(client.heard.toString()).doesNotContain("window/logMessage");
    }

    @Test
    void aMalformedMessageGetsAnErrorAndTheServerGoesOn() throws IOException, InterruptedException {
        assertThat(code(client.request("textDocument/hover", Map.of()))).isEqualTo(-32002);
        client.initialize(folder, "[]");
        for (String broken : List.of("{\"id\": 1,", "[]", "", "[".repeat(100_000))) {
            client.send(broken);
            assertThat(complaint()).isNotEmpty();
        }
        client.process.getOutputStream().write("Content-Length: many\r\n\r\n".getBytes(StandardCharsets.UTF_8));
        client.send("{\"id\": 99}");
        assertThat(complaint()).contains("Content-Length");
        assertThat(code(client.request("no/such", Map.of()))).isEqualTo(-32601);
        for (Object wrong :
                List.of(Map.of(), List.of(1), about("a", "position", "here"), Map.of("position", position(0, 0)))) {
            assertThat(code(client.request("textDocument/hover", wrong))).isEqualTo(-32602);
        }
        client.send("{\"method\": \"textDocument/hover\", \"params\": 3, \"id\": 900, \"jsonrpc\": \"2.0\"}");
        assertThat(code(client.response(900))).isEqualTo(-32602);
        assertThat(code(client.request("workspace/executeCommand", Map.of("command", "i750.runScript"))))
                .isEqualTo(-32602);
        client.tell("textDocument/didOpen", Map.of("textDocument", 3));
        assertThat(result("hover", "what:ever", "position", position(-5, Integer.MAX_VALUE)))
                .isEqualTo("null");
        assertThat(client.heard.toString()).contains("window/logMessage");
        assertThat(client.open(uri("main.uc"), "i750", "halt\n")).isEmpty();
        client.process.getOutputStream().close();
        assertThat(client.exitCode()).isEqualTo(1);
    }

    @Test
    void aCancelledRequestIsRefusedAndTheServerEndsWithItsClientsProcess() throws IOException, InterruptedException {
        try (LspClient editor =
                new LspClient(folder.resolve(".cache"), Cli.jvm().quick())) {
            client.result("initialize", Map.of("processId", editor.process.pid(), "capabilities", Map.of()));
            // The first build, in a cold JVM, keeps the worker busy while the reader gets to the cancellation.
            client.tell(
                    "textDocument/didOpen",
                    Map.of(
                            "textDocument",
                            Map.of(
                                    "uri",
                                    uri("main.uc"),
                                    "languageId",
                                    "i750",
                                    "version",
                                    1,
                                    "text",
                                    AssemblerBenchmark.program(4))));
            int first = client.ask("textDocument/semanticTokens/full", about(uri("main.uc")));
            int second = client.ask("textDocument/semanticTokens/full", about(uri("main.uc")));
            client.tell("$/cancelRequest", Map.of("id", second));
            assertThat(code(client.response(second))).isEqualTo(-32800);
            assertThat(client.response(first).has("result")).isTrue();
        }
        assertThat(client.exitCode()).isEqualTo(1);
    }
}
