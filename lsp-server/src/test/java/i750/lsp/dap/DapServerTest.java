package i750.lsp.dap;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import i750.testing.ClientWire;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Speaks the protocol's own JSON, in which a single quote stands for a double one. */
@Timeout(120)
class DapServerTest {
    private static final String LOOP =
            "cnt = 9\nloop: alu = r1 + 1\nr1 = alu, int\ncnt--, if cnt != 0 goto loop\nhalt\n";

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
            unread.add(message);
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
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
        assertThat(run("continue")).contains("'exception'", "interrupted");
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
    void aDumpIsShownAsItsDisassembly() throws IOException {
        Files.write(folder.resolve("dump"), new byte[] {0x20, 0, 0x24, 0, 1, 0x0A, 0, 0, 0, 0, 1, 0});
        enter("dump");
        assertThat(ok("stackTrace", "{'threadId':1}"))
                .contains("'sourceReference':1", "'instructionPointerReference':'0x000'");
        assertThat(ok("source", "{'sourceReference':1}")).startsWith("{'content':'r1 = 5 ");
        assertThat(ok("disassemble", "{'memoryReference':'0x000','instructionOffset':-1,'instructionCount':3}"))
                .containsSubsequence("invalid", "'0x000'", "r1 = 5", "'0x001'", "halt");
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
