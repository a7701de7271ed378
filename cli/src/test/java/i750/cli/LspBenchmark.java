package i750.cli;

import static i750.cli.LspClient.about;
import static i750.cli.LspClient.position;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import i750.testing.Jvm;
import i750.testing.Peers;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Times a server process over its protocol, from sending to the parsed answer, while a project that fills the microcode
 * RAM is typed in. It also takes the server's live heap as the edits go on.
 */
public final class LspBenchmark {
    /** What is typed, a key at a time, at the end of a line and then deleted again. Some stages build, and most do not. */
    private static final String TYPED = ", r7 = *dram3++ ; ok";

    private static final int COLD = 200;

    private final LspClient client;
    private final String uri;
    private final List<String> lines;
    private final Map<String, List<Double>> times = new LinkedHashMap<>();
    private final Map<String, List<Double>> work = new HashMap<>();

    /** The scheduler's accounts of the server's own threads, without the JVM's compilers. Only Linux has them. */
    private final List<Path> accounts = new ArrayList<>();

    private record Moment(long clock, long processor) {}

    private LspBenchmark(LspClient client, String uri, String text) throws IOException {
        this.client = client;
        this.uri = uri;
        lines = text.lines().toList();
        File[] threads = new File("/proc/" + client.process.pid() + "/task").listFiles();
        for (File thread : threads == null ? new File[0] : threads) {
            if (Files.readString(thread.toPath().resolve("comm")).strip().matches("language server|VM Thread")) {
                accounts.add(thread.toPath().resolve("schedstat"));
            }
        }
    }

    /** The argument is the number of edits. */
    public static void main(String[] arguments) throws IOException {
        int edits = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
        Path folder = Files.createDirectories(Cli.ROOT.resolve("target/lsp-benchmark"));
        String text = AssemblerBenchmark.program(1);
        Files.writeString(folder.resolve("i750.toml"), "sources = [\"main.uc\"]\n");
        Files.writeString(folder.resolve("main.uc"), text);
        try (LspClient client = new LspClient(folder.resolve(".cache"), Cli.jvm())) {
            client.checksFields = false;
            client.initialize(folder, LspTest.MODERN);
            String uri = folder.resolve("main.uc").toUri().toString();
            assertThat(client.open(uri, "i750", text)).isEmpty();
            new LspBenchmark(client, uri, text).run(edits);
        }
    }

    private void run(int edits) throws IOException {
        List<Integer> places = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).contains("cnt = "))
                .boxed()
                .toList();
        for (int edit = 0; edit < edits; edit++) {
            int line = places.get(edit / (TYPED.length() + 1) % places.size());
            type(line, edit % (TYPED.length() + 1));
            if ((edit + 1) % (edits / 5) == 0 || edit + 1 == edits / 10) {
                System.out.printf(Locale.ROOT, "live heap after %5d edits %6.1f MB%n", edit + 1, liveBytes() / 1e6);
            }
        }
        typeInBlock(edits / 10);
        System.out.println("milliseconds                  median    95%   95% of the first " + COLD + "   95% of CPU");
        times.forEach((what, all) -> System.out.printf(
                Locale.ROOT,
                "%-28s %7.1f %6.1f %22.1f %12.1f%n",
                what,
                percentile(all, 50),
                percentile(all, 95),
                percentile(all.subList(0, Math.min(COLD, all.size())), 95),
                percentile(work.get(what), 95)));
    }

    /** Each key gives the inverse DCT a constant that it has not had, so that the packer is searching all the while. */
    private void typeInBlock(int edits) throws IOException {
        String kernel = Files.readString(Cli.ROOT.resolve("bench/kernels/idct8.uc"));
        String block = uri.replace("main.uc", "block.uc");
        client.tell("textDocument/didClose", about(uri));
        assertThat(client.open(block, "i750", kernel)).isEmpty();
        for (int edit = 0; edit < edits; edit++) {
            String text = kernel.replaceFirst("halt", "*out2 = " + edit + "\nhalt");
            Moment began = now();
            client.change(block, List.of(Map.of("text", text)));
            JsonArray found = client.checked(block);
            note("diagnostics, in a block", began);
            assertThat(found).isEmpty();
        }
    }

    private void type(int line, int key) {
        int start = lines.get(line).length();
        boolean deletes = key == TYPED.length();
        Map<String, Object> change = Map.of(
                "range",
                LspClient.range(line, deletes ? start : start + key, line, start + key),
                "text",
                deletes ? "" : TYPED.substring(key, key + 1));
        Moment began = now();
        client.change(uri, List.of(change));
        JsonArray found = client.checked(uri);
        note("diagnostics", began);
        if (deletes || key == TYPED.length() - 1) {
            note("diagnostics, when it links", began);
            assertThat(found).isEmpty();
        }
        if (key < TYPED.indexOf('+')) {
            began = now();
            JsonElement offers =
                    client.result("textDocument/completion", about(uri, "position", position(line, start + key + 1)));
            note("completion", began);
            assertThat(key != 1
                            || offers.getAsJsonObject().getAsJsonArray("items").size() > 20)
                    .isTrue();
        }
        // In turn: a macro call, an operand and a whole word.
        Map<String, Object> place = List.of(position(line + 4, 9), position(line + 3, 9), position(line + 3, 14))
                .get(key % 3);
        began = now();
        JsonElement hover = client.result("textDocument/hover", about(uri, "position", place));
        note("hover", began);
        assertThat(hover.isJsonNull()).isFalse();
    }

    private void note(String what, Moment began) {
        Moment ended = now();
        times.computeIfAbsent(what, unused -> new ArrayList<>()).add((ended.clock() - began.clock()) / 1e6);
        work.computeIfAbsent(what, unused -> new ArrayList<>()).add((ended.processor() - began.processor()) / 1e6);
    }

    private Moment now() {
        long used = 0;
        for (Path account : accounts) {
            try {
                used += Long.parseLong(Files.readString(account).split(" ", -1)[0]);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Moment(System.nanoTime(), used);
    }

    /** The total of a class histogram, which follows a full collection. */
    private long liveBytes() {
        String histogram = Peers.run(Jvm.tool("jcmd"), client.process.pid(), "GC.class_histogram")
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    private static double percentile(List<Double> samples, int percent) {
        return samples.stream().sorted().toList().get(samples.size() * percent / 100);
    }
}
