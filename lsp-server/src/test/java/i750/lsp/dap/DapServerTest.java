package i750.lsp.dap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import i750.media.Pictures;
import i750.testing.ClientWire;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speaks the protocol's own JSON, in which a single quote stands for a double one. */
@Timeout(120)
class DapServerTest {
    private static final String LOOP =
            "cnt = 9\nloop: alu = r1 + 1\nr1 = alu, int\ncnt--, if cnt != 0 goto loop\nhalt\n";

    private static final Map<String, JsonRpcMethod> EVENTS =
            ServiceEndpoints.getSupportedMethods(IDebugProtocolClient.class);
    private static final Map<String, JsonRpcMethod> REQUESTS =
            ServiceEndpoints.getSupportedMethods(IDebugProtocolServer.class);
    private static final Gson GSON = new DebugMessageJsonHandler(Map.of()).getGson();

    @TempDir
    Path folder;

    private OutputStream toServer;
    private ClientWire wire;
    private Thread server;
    private final List<JsonObject> unread = new ArrayList<>();
    private int sequence;
    private int received;

    @BeforeEach
    void connect() throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        wire = new ClientWire(Channels.newInputStream(down.source()), toServer);
        server = new Thread(
                () -> DapServer.serve(Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
        server.start();
    }

    @AfterEach
    void theServerEndsWhenItsClientGoes() throws IOException, InterruptedException {
        toServer.close();
        server.join(60_000);
        assertThat(server.isAlive()).isFalse();
    }

    private JsonObject take(Predicate<JsonObject> wanted) {
        while (unread.stream().noneMatch(wanted)) {
            JsonObject message =
                    JsonParser.parseString(wire.read().orElseThrow()).getAsJsonObject();
            assertThat(message.get("seq").getAsInt()).isEqualTo(++received);
            requireFields(message);
            unread.add(message);
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
    }

    /** LSP4J's types say which fields the protocol requires. */
    private static void requireFields(JsonObject message) {
        boolean isEvent = message.has("event");
        JsonRpcMethod method = isEvent
                ? EVENTS.get(message.get("event").getAsString())
                : REQUESTS.get(message.get("command").getAsString());
        if (method != null && (isEvent || message.get("success").getAsBoolean())) {
            Type[] types = isEvent ? method.getParameterTypes() : new Type[] {method.getReturnType()};
            if (types.length > 0 && !types[0].equals(Void.class)) {
                JsonElement body = Objects.requireNonNullElse(message.get("body"), new JsonObject());
                assertThat(new ReflectiveMessageValidator().isValid(GSON.fromJson(body, types[0])))
                        .as("%s has every required field", message)
                        .isTrue();
            }
        }
    }

    private JsonObject response() throws IOException {
        return take(message -> message.has("request_seq"));
    }

    private JsonObject send(String command, String arguments) throws IOException {
        wire.write(("{'type':'request','seq':" + ++sequence + ",'command':'" + command + "','arguments':" + arguments
                        + "}")
                .replace('\'', '"'));
        JsonObject response = response();
        assertThat(response.get("request_seq").getAsInt()).isEqualTo(sequence);
        assertThat(response.get("command").getAsString()).isEqualTo(command);
        return response;
    }

    private String ok(String command, String arguments) throws IOException {
        JsonObject response = send(command, arguments);
        assertThat(response.get("success").getAsBoolean()).as("%s", response).isTrue();
        return quoted(response.get("body"));
    }

    private String refused(String command, String arguments) throws IOException {
        JsonObject response = send(command, arguments);
        assertThat(response.get("success").getAsBoolean()).as("%s", response).isFalse();
        return response.get("message").getAsString();
    }

    private String event(String name) throws IOException {
        return quoted(take(message -> new JsonPrimitive(name).equals(message.get("event")))
                .get("body"));
    }

    /** Those that have come and have not been taken. */
    private List<String> events(String name) {
        return unread.stream()
                .filter(message -> new JsonPrimitive(name).equals(message.get("event")))
                .map(message -> quoted(message.get("body")))
                .toList();
    }

    private static String quoted(JsonElement body) {
        return String.valueOf(body).replace('"', '\'');
    }

    private String path(String name) {
        return quoted(new JsonPrimitive(folder.resolve(name).toString()));
    }

    private void enter(String name) throws IOException {
        ok("initialize", "{'adapterID':'i750'}");
        ok("launch", "{'program':" + path(name) + ",'stopOnEntry':true}");
        ok("configurationDone", "null");
        assertThat(event("stopped")).contains("entry");
    }

    private String run(String command) throws IOException {
        ok(command, "{'threadId':1}");
        return event("stopped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'command':'evaluate','arguments':[1],'seq':7,'type':'request'}
            {'type':'request','command':'evaluate','arguments':[1],'seq':7}
            {'seq':7,'command':'evaluate','arguments':[1],'type':'request'}
            """)
    void wrongArgumentsAreAnsweredWhereverTheyStand(String request) throws IOException {
        wire.write(request.replace('\'', '"'));
        JsonObject response = response();
        assertThat(response.get("request_seq").getAsInt()).isEqualTo(7);
        assertThat(response.get("message").getAsString()).contains("the arguments of evaluate are wrong");
    }

    @Test
    void everyBadMessageGetsAnErrorAndTheSessionGoesOn() throws IOException {
        Files.writeString(folder.resolve("p.uc"), LOOP);
        assertThat(refused("threads", "{}")).contains("initialize");
        ok("initialize", "{}");
        assertThat(refused("initialize", "{}")).contains("already");
        assertThat(refused("continue", "{'threadId':1}")).contains("no program");
        assertThat(refused("launch", "{}")).contains("program");
        assertThat(refused("launch", "{'program':" + path("none.uc") + "}")).contains("none.uc");
        assertThat(refused("launch", "{'program':" + path("p.uc") + ",'stopOnEntry':'yes'}"))
                .contains("stopOnEntry");
        ok("launch", "{'program':" + path("p.uc") + ",'stopOnEntry':true}");
        assertThat(refused("next", "{'threadId':1}")).contains("configurationDone");
        ok("configurationDone", "{}");
        List<String> messages = List.of(
                refused("dance", "{}"),
                refused("attach", "{}"),
                refused("evaluate", "{}"),
                refused("evaluate", "[1]"),
                refused("evaluate", "{'expression':'1 +'}"),
                refused("variables", "{'variablesReference':'many'}"),
                refused("variables", "{'variablesReference':99}"),
                refused("setBreakpoints", "{'breakpoints':[]}"),
                refused("setBreakpoints", "{'source':{'path':'p.uc'},'breakpoints':[null]}"),
                refused("readMemory", "{'memoryReference':'0','count':-1}"),
                refused("writeMemory", "{'memoryReference':'0','data':'!'}"),
                refused("disassemble", "{'memoryReference':'0','instructionCount':2000000000}"),
                refused("source", "{'sourceReference':5}"));
        assertThat(messages).noneMatch(message -> message.contains("Exception"));
        for (String junk : List.of("{'seq':", "[]", "{}", "")) {
            wire.write(junk);
            assertThat(response().get("success").getAsBoolean()).isFalse();
        }
        toServer.write("Content-Length: many\r\n\r\n{}".getBytes(StandardCharsets.UTF_8));
        assertThat(response().get("message").getAsString()).contains("Content-Length");
        wire.write(" ".repeat((32 << 20) + 1));
        assertThat(response().get("message").getAsString()).contains("at most 32 MB");
        assertThat(ok("evaluate", "{'expression':'loop + 1'}")).contains("'result':'0x");
    }

    @Test
    void breakpointsOfEveryKindOutlastARestart() throws IOException {
        Files.writeString(folder.resolve("p.uc"), LOOP);
        ok("initialize", "{'linesStartAt1':false}");
        String lines =
                "[{'line':3,'condition':'r1 == 2'},{'line':1,'hitCondition':'3','logMessage':'at {r1}'},{'line':9}]";
        assertThat(ok("setBreakpoints", "{'source':{'path':" + path("p.uc") + "},'breakpoints':" + lines + "}"))
                .doesNotContain("'verified':true");
        ok("setFunctionBreakpoints", "{'breakpoints':[{'name':'loop','hitCondition':'4'}]}");
        ok("setInstructionBreakpoints", "{'breakpoints':[{'instructionReference':'0x001','offset':-1}]}");
        ok("configurationDone", "{}");
        ok("launch", "{'program':" + path("p.uc") + "}");
        assertThat(event("breakpoint")).contains("'verified':true", "'line':3");
        for (int round = 0; round < 2; round++) {
            assertThat(event("stopped")).contains("'instruction breakpoint'");
            assertThat(run("continue")).contains("'reason':'breakpoint'", "'hitBreakpointIds':[1]");
            assertThat(ok("stackTrace", "{'threadId':1}")).contains("'line':3");
            assertThat(run("continue")).contains("'function breakpoint'");
            assertThat(event("output")).contains("at 2");
            ok("restart", "{}");
        }
        event("stopped");
        ok("setExceptionBreakpoints", "{'filters':['int']}");
        assertThat(run("continue")).contains("'exception'", "interrupted").doesNotContain("hitBreakpointIds");
        unread.clear();
        ok("restart", "{}");
        event("stopped");
        assertThat(events("breakpoint"))
                .as("one for each id that the client was given")
                .hasSize(5);
    }

    @Test
    void restartTakesNewArguments() throws IOException {
        Files.writeString(folder.resolve("p.uc"), LOOP);
        Files.writeString(folder.resolve("q.uc"), "halt\n");
        enter("p.uc");
        ok("restart", "{'arguments':{'program':" + path("q.uc") + "}}");
        assertThat(event("exited")).contains("'exitCode':0");
        event("terminated");
    }

    @Test
    void aRestartThatCannotBuildSucceedsAndSaysSoAndTheOldSessionGoesOn() throws IOException {
        Files.writeString(folder.resolve("p.uc"), LOOP);
        enter("p.uc");
        Files.writeString(folder.resolve("p.uc"), "goto nowhere\n");
        ok("restart", "{}");
        ok("restart", "{'arguments':{'program':" + path("p.uc") + ",'format':'pc'}}");
        assertThat(events("output").stream().filter(output -> output.contains("'important'")))
                .satisfiesExactly(
                        output -> assertThat(output).contains("Not restarted", "nowhere"),
                        output -> assertThat(output).contains("Not restarted", "pb or pa"));
        assertThat(run("next")).contains("'step'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            other/p.uc | {'line':3}                    | entry
            p.uc       | {'line':3,'logMessage':'hi'}  | entry
            p.uc       | {'line':3}                    | breakpoint
            """)
    void onlyABreakpointThatCanStopTheProgramTakesThePlaceOfTheEntry(String file, String point, String reason)
            throws IOException {
        Files.writeString(folder.resolve("p.uc"), LOOP);
        Files.writeString(Files.createDirectory(folder.resolve("other")).resolve("p.uc"), LOOP);
        ok("initialize", "{}");
        ok("launch", "{'program':" + path("p.uc") + ",'stopOnEntry':'auto'}");
        ok("setBreakpoints", "{'source':{'path':" + path(file) + "},'breakpoints':[" + point + "]}");
        ok("setExceptionBreakpoints", "{'filters':['fault']}");
        ok("configurationDone", "{}");
        assertThat(event("stopped")).contains("'reason':'" + reason + "'");
        assertThat(event("loadedSource")).contains(path("p.uc"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in1-l          | 1 | 6 | in1-lo  | 1 | 5
            2 + IN1_L      | 1 | 10 | in1-lo | 5 | 5
            r1*tot         | 1 | 7 | total   | 4 | 3
            r1-tot + 1     | 1 | 7 | total   | 4 | 3
            r1 * dram1     | 1 | 11 | dram1  | 6 | 5
            r1 +\\n  tot    | 2 | 6 | total   | 3 | 3
            """)
    void theConsoleCompletesTheNameAtItsCursor(String text, int line, int column, String name, int start, int length)
            throws IOException {
        Files.writeString(folder.resolve("p.uc"), ".reg total, r1\nhalt\n");
        enter("p.uc");
        assertThat(ok("completions", "{'text':'" + text + "','line':" + line + ",'column':" + column + "}"))
                .isEqualTo("{'targets':[{'label':'%s','start':%d,'length':%d}]}", name, start, length);
    }

    @Test
    void tellsHowEachCaseEndsAndWhatItWrote() throws IOException {
        Files.writeString(
                folder.resolve("s.host"),
                "test one\nsave picture 0 4 4 grey a.png\ntest two\nexpect r1=5\nexpect r1=6\ntest three\nexpect r1=0\n");
        ok("initialize", "{}");
        ok("launch", "{'program':" + path("s.host") + ",'out':" + path("out") + "}");
        ok("configurationDone", "{}");
        event("stopped");
        assertThat(events("output")).anyMatch(output -> output.contains("wrote " + folder.resolve("out/a.png")));
        assertThat(ok("i750/pictures", "{}")).contains("'saved':[" + path("out/a.png") + "]");
        run("continue");
        ok("continue", "{'threadId':1}");
        assertThat(event("exited")).contains(path("out/a.png"));
        assertThat(events("i750/case"))
                .satisfiesExactly(
                        ended -> assertThat(ended).isEqualTo("{'name':'one','passed':true}"),
                        ended -> assertThat(ended).contains("'name':'two','passed':false", "'line':4"),
                        ended -> assertThat(ended).isEqualTo("{'name':'three','passed':true}"));
    }

    @Test
    void aDumpIsShownAsItsDisassembly() throws IOException {
        Files.write(folder.resolve("dump"), new byte[] {0x20, 0, 0x24, 0, 1, 0x0A, 0, 0, 0, 0, 1, 0});
        enter("dump");
        assertThat(ok("stackTrace", "{'threadId':1}"))
                .contains("'sourceReference':1", "'instructionPointerReference':'0x000'");
        assertThat(ok("source", "{'sourceReference':1}")).startsWith("{'content':'r1 = 5 ");
        assertThat(ok("disassemble", "{'memoryReference':'0x000','instructionOffset':-1,'instructionCount':3}"))
                .containsSubsequence("invalid", "'0x000'", "r1 = 5", "'0x001'", "halt")
                .doesNotContain("'-");
        ok("setBreakpoints", "{'source':{'sourceReference':1},'breakpoints':[{'line':2}]}");
        assertThat(run("continue")).contains("breakpoint");
        assertThat(ok("i750/buses", "{}")).contains("'a':'0x0005 literal -> r1'", "'cycle':1");
    }

    @Test
    void showsEveryUnitAndThePicture() throws IOException {
        Files.writeString(folder.resolve("s.host"), "vram 0 fill 512 80\ndb mode 128x120 grey8 at=0\nrun 9 fields\n");
        enter("s.host");
        String scopes = ok("scopes", "{'frameId':1}");
        assertThat(scopes)
                .contains("Buses", "Registers", "FIFOs", "Decoder", "Interpolator", "82750DB", "KAGA", "G332");
        for (JsonElement scope :
                JsonParser.parseString(scopes).getAsJsonObject().getAsJsonArray("scopes")) {
            assertThat(ok("variables", quoted(scope))).contains("'value'");
        }
        ok("i750/go", "{'cycle':900000}");
        event("stopped");
        assertThat(ok("i750/pictures", "{}")).contains("'width':128", "'png':'iVBOR");
        assertThat(ok("i750/whoWrote", "{'display':'db','x':3,'y':0}")).contains("the host wrote", "'line':1");
        ok("evaluate", "{'expression':'dram[1] = 0x1234','context':'repl'}");
        assertThat(ok("readMemory", "{'memoryReference':'dram:1','count':2}")).contains("NBI=");
        assertThat(ok("readMemory", "{'memoryReference':'0xFFFFFF','count':3}")).contains("'unreadableBytes':2");
    }

    @Test
    void aPackedBlockShowsItsVariablesAndCanBeDebuggedUnpacked() throws IOException {
        Files.writeString(
                folder.resolve("p.uc"), ".pack r8\n.var kept\nkept = 5\nr2 = r3\nr4 = r5\nr1 = kept\nhalt\n.endpack\n");
        ok("initialize", "{}");
        ok("launch", "{'program':" + path("p.uc") + ",'noPack':true}");
        ok("setBreakpoints", "{'source':{'path':" + path("p.uc") + "},'breakpoints':[{'line':6}]}");
        ok("configurationDone", "{}");
        event("stopped");
        assertThat(ok("i750/buses", "{}")).startsWith("{'cycle':3,");
        assertThat(ok("scopes", "{'frameId':1}")).startsWith("{'scopes':[{'name':'Variables'");
        assertThat(ok("variables", "{'variablesReference':1}")).contains("'name':'kept','value':'5'");
    }

    @Test
    void showsMemoryAsAPictureUpToTheEnd() throws IOException {
        Files.writeString(
                folder.resolve("s.host"), "set out1=0x102\nvram 0x100 fill 8 80\nsave picture 0x100 4 2 grey a.png\n");
        ok("initialize", "{}");
        ok("launch", "{'program':" + path("s.host") + ",'stopOnEntry':true,'out':" + path("out") + "}");
        ok("configurationDone", "{}");
        event("stopped");
        run("next");
        assertThat(ok("i750/pictures", "null")).doesNotContain("memory");
        assertThat(ok("i750/pictures", "{'memory':{}}"))
                .contains(
                        "'title':'Saved as a.png'",
                        "'address':256,'width':4,'height':2",
                        "{'names':'out1','x':2,'y':0}");
        String own = "{'memory':{'layout':'GREY_8','address':'out1 - 2','width':'%s','height':'1'}}";
        assertThat(ok("i750/pictures", own.formatted("0"))).contains("'problem':'the width must be", "displays");
        ok("i750/pictures", own.formatted("8"));
        ok("continue", "{'threadId':1}");
        String png = JsonParser.parseString(event("exited"))
                .getAsJsonObject()
                .getAsJsonObject("memory")
                .get("png")
                .getAsString();
        Path shown =
                Files.write(folder.resolve("shown.png"), Base64.getDecoder().decode(png));
        assertThat(Pictures.read(shown).pixels()).hasSize(8).containsOnly(0x808080);
    }

    @Test
    void eachFrameOfCHasItsVariables() throws IOException {
        Files.writeString(folder.resolve("p.c"), """
                struct pair { int x, y; } both = {3, -4};
                int add(struct pair *p) {
                    return p->x + p->y;
                }
                int main(void) {
                    long big = 70000;
                    return add(&both) + big;
                }
                """);
        ok("initialize", "{'adapterID':'i750'}");
        ok("launch", "{'program':" + path("p.c") + ",'optimise':'0'}");
        ok("setBreakpoints", "{'source':{'path':" + path("p.c") + "},'breakpoints':[{'line':3}]}");
        ok("configurationDone", "null");
        event("stopped");

        assertThat(ok("stackTrace", "{'threadId':1}"))
                .containsSubsequence("'name':'add'", "'line':3", "'name':'main'", "'line':7");
        assertThat(ok("variables", firstReference(ok("scopes", "{'frameId':2}")) + "}"))
                .contains("'value':'70000'", "'type':'long'");
        String members = firstReference(ok("variables", firstReference(ok("scopes", "{'frameId':1}")) + "}"));
        assertThat(ok("variables", members + "}")).containsSubsequence("'name':'y'", "'value':'-4'");
        assertThat(ok("setVariable", members + ",'name':'y','value':'p->x * 2'}"))
                .contains("'value':'6'");
        assertThat(ok("evaluate", "{'expression':'both','frameId':2}")).contains("x = 3, y = 6");
        assertThat(ok("evaluate", "{'expression':'big + 1','frameId':2}")).contains("70001");
        assertThat(ok("setExpression", "{'expression':'big','value':'-big','frameId':2}"))
                .contains("'value':'-70000'");
    }

    /** The start of a request for the first thing in {@code answer} that opens. */
    private static String firstReference(String answer) {
        return "{" + answer.replaceFirst("(?s).*?('variablesReference':[1-9]\\d*).*", "$1");
    }

    @Test
    void aDataPointerLeadsIntoDataRamByEveryName() throws IOException {
        Files.writeString(folder.resolve("p.uc"), ".reg row, dram2\nhalt\n.data\ncell: .dw 1\n");
        enter("p.uc");
        for (String name : List.of("dram2", "DRAM2", "row", "cell")) {
            assertThat(ok("evaluate", "{'expression':'" + name + "'}")).contains("'memoryReference':'dram:0x000'");
        }
        assertThat(ok("evaluate", "{'expression':'*dram2'}")).contains("'memoryReference':'0x000001'");
    }

    @Test
    void aRunningProgramRefusesStepsAndIsLeftBehind() throws IOException {
        Files.writeString(folder.resolve("p.uc"), "spin: r1 = 1, goto spin\n");
        enter("p.uc");
        ok("continue", "{'threadId':1}");
        assertThat(refused("next", "{'threadId':1}")).contains("running");
        assertThat(run("pause")).contains("pause");
        ok("continue", "{'threadId':1}");
    }
}
