package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: it saves each example, types each command, and looks for each line that it shows. */
class TutorialTest {
    private static final Path PAGE = Cli.ROOT.resolve("docs/tutorial.md");
    private static final String PROMPT = "(i750) ";

    @TempDir
    Path folder;

    @Test
    void everyStepGivesWhatThePageShows() throws Exception {
        BufferedImage photo = new BufferedImage(160, 120, BufferedImage.TYPE_BYTE_GRAY);
        int[] pixels = new Random(750).ints(160 * 120, 0, 256).toArray();
        photo.getRaster().setPixels(0, 0, 160, 120, pixels);
        ImageIO.write(photo, "png", folder.resolve("photo.png").toFile());
        for (String language : List.of("asm", "host")) {
            for (String text : ManualTest.blocks(PAGE, language)) {
                Files.writeString(folder.resolve(text.substring(2, text.indexOf('\n'))), text);
            }
        }
        for (String block : ManualTest.blocks(PAGE, "console")) {
            for (String step : block.substring(2).split("\n\\$ ", -1)) {
                List<String> lines = step.lines().toList();
                List<String> rest = lines.subList(1, lines.size());
                String output = type(
                        lines.get(0),
                        rest.stream()
                                .filter(line -> line.startsWith(PROMPT))
                                .map(line -> line.substring(PROMPT.length()))
                                .toList());
                List<String> shown =
                        rest.stream().filter(line -> !line.startsWith(PROMPT)).toList();
                if (shown.isEmpty()) {
                    assertThat(output).doesNotContain("error", "warning");
                } else {
                    assertThat(output).containsSubsequence(shown);
                }
            }
        }
        assertThat(Cli.run("run", folder.resolve("by-hand.host"))).isEqualTo(new Cli(0, "", ""));
        Raster negative = ImageIO.read(folder.resolve("negative.png").toFile()).getRaster();
        assertThat(negative.getSamples(0, 0, 160, 120, 0, new int[pixels.length]))
                .isEqualTo(Arrays.stream(pixels).map(pixel -> 255 - pixel).toArray());
    }

    @Test
    void theDecodersLoopIsQuotedAsItIs() throws IOException {
        assertThat(Cli.ROOT.resolve("samples/indeo2/indeo2.uc"))
                .content()
                .contains(ManualTest.blocks(PAGE, "text").get(0));
    }

    private String type(String command, List<String> input) throws IOException, InterruptedException {
        List<String> words = List.of(command.split(" ", -1));
        if (words.get(0).equals("cat")) {
            return Files.readString(folder.resolve(words.get(1)));
        }
        Object[] arguments = words.subList(1, words.size()).toArray();
        return Cli.spawn(folder, String.join("\n", input), Cli.jvm().quick().command(arguments))
                .out();
    }
}
