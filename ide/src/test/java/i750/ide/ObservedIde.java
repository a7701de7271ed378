package i750.ide;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;

/**
 * The IDE as {@code i750 ide} starts it, which also says what it is showing. Each line of standard input is a question,
 * and is answered by a line of standard output. No question changes anything.
 */
final class ObservedIde {
    private ObservedIde() {}

    public static void main(String[] arguments) {
        Thread answers = new Thread(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(question -> CompletableFuture.supplyAsync(() -> answer(question), Platform::runLater)
                        .exceptionally(String::valueOf)
                        .join())
                .forEach(answer -> System.out.println(URLEncoder.encode(answer, StandardCharsets.UTF_8))));
        answers.setDaemon(true);
        answers.start();
        Ide.run(arguments.length == 0 ? null : Path.of(arguments[0]));
    }

    /** A question is a word below, or a selector. */
    private static String answer(String question) {
        Window window = Window.getWindows().get(0);
        Scene scene = window.getScene();
        Parent root = scene.getRoot();
        return switch (question) {
            case "window" ->
                (int) window.getWidth() + "x" + (int) window.getHeight() + (window.isFocused() ? " focused" : "");
            case "look" -> root.getStyleClass() + " " + root.getStyle();
            case "focus" ->
                Stream.iterate(scene.getFocusOwner(), Objects::nonNull, Node::getParent)
                        .map(node -> "#" + node.getId())
                        .collect(Collectors.joining(" "));
            case "text" -> scene.getFocusOwner() instanceof CodeArea area ? area.getText() : "";
            case "selection" -> scene.getFocusOwner() instanceof CodeArea area ? area.getSelection() + ";" : "";
            case "marks" -> root.lookupAll(".gutter .breakpoint").size() + " breakpoints";
            case "line" -> ShownText.of(root, ".executing").replace("\n", "");
            case "colours" -> Long.toString(colours(root.lookup("#display")));
            default -> ShownText.of(root, question);
        };
    }

    private static long colours(Node node) {
        Image image = node.snapshot(null, null);
        int width = (int) image.getWidth();
        return IntStream.range(0, width * (int) image.getHeight())
                .map(at -> image.getPixelReader().getArgb(at % width, at / width))
                .distinct()
                .count();
    }
}
