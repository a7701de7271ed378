package i750.ide.views.datapath;

import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Port;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * Where each unit of the processor is drawn: one row above the two buses, and one below. Wires from above and from
 * below stand on grids that are half a pitch apart, so that none lies on another.
 */
final class Diagram extends PartSheet {
    static final double WIDTH = 768;
    static final double HEIGHT = 360;

    private static final double UPPER_EDGE = 132;
    private static final double A_BUS = 164;
    private static final double B_BUS = 188;
    private static final double LOWER_EDGE = 220;
    private static final double PITCH = 22;
    private static final List<Port> PORTS =
            List.of(Port.A_SOURCE, Port.A_DESTINATION, Port.B_SOURCE, Port.B_DESTINATION);

    /** A wire between a unit and a bus. */
    private record Stub(ProcessorUnit block, Port port, double x, Node node) {}

    private final List<Stub> stubs = new ArrayList<>();
    private final List<Node> onlyInPb = new ArrayList<>();
    private final Line aTraffic = bus("a", "A", A_BUS);
    private final Line bTraffic = bus("b", "B", B_BUS);
    private Format format = Format.PB;

    Diagram() {
        place(this, "diagram", 0, 0, WIDTH, HEIGHT);
        registers();
        memories();
        alu();
        sequencer();
        unit("Barrel shifter", 2, LOWER_EDGE, 98, 138);
        rows(6, 244, 90, 38, "shift-count=count", "shift-data=data", "shift");
        stubs(ProcessorUnit.SHIFTER, 22, LOWER_EDGE);
        unit("Control", 668, LOWER_EDGE, 98, 138);
        rows(671, 239, 92, 23.5, "mcode1", "mcode2", "mcode3", "other-a=maddr", "other-b=display");
        stubs(ProcessorUnit.CONTROL, 682, LOWER_EDGE);
    }

    /** Fades what words of {@code wanted} cannot reach. */
    void use(Format wanted) {
        if (wanted != format) {
            format = wanted;
            stubs.forEach(stub -> stub.node().setVisible(stub.block().isOn(stub.port(), wanted)));
            onlyInPb.forEach(node -> node.setOpacity(wanted == Format.PB ? 1 : 0.35));
        }
    }

    @Override
    void show(Activity activity, @Nullable Field marked) {
        super.show(activity, marked);
        span(aTraffic, activity);
        span(bTraffic, activity);
    }

    /** Stretches a bus's heavy line from its source to its farthest destinations. */
    private void span(Line traffic, Activity activity) {
        DoubleSummaryStatistics ends = stubs.stream()
                .filter(stub -> level(stub.port()) == traffic.getStartY())
                .filter(stub -> activity.tone(stub.block().wire(stub.port())) != null)
                .mapToDouble(Stub::x)
                .summaryStatistics();
        traffic.setVisible(ends.getCount() > 0);
        if (traffic.isVisible()) {
            traffic.setStartX(ends.getMin());
            traffic.setEndX(ends.getMax());
        }
    }

    private Line bus(String id, String letter, double y) {
        Line rail = new Line(16, y, WIDTH - 4, y);
        rail.getStyleClass().addAll("rail", "rail-" + id);
        Label name = place(new Label(letter), "bus-name", 0, y - 8.5, 17, 17);
        name.getStyleClass().add("bus-name-" + id);
        getChildren().addAll(rail, name);
        Line traffic = new Line(0, y, 0, y);
        traffic.getStyleClass().add("traffic");
        traffic.setViewOrder(-0.5);
        return part("bus-" + id, traffic);
    }

    private void registers() {
        tall("r0-shift", "r0 shifter", 2, 14, 72, 40).getStyleClass().add("free");
        unit("Constants", 2, 64, 86, UPPER_EDGE - 64);
        rows(6, 83, 78, 24, "constant-a=A", "constant-b=B");
        stubs(ProcessorUnit.CONSTANTS, 33, UPPER_EDGE);
        unit("Registers", 96, 2, 222, UPPER_EDGE - 2);
        for (int number = 0; number < 16; number++) {
            int row = number / 4;
            Node cell = tall("r" + number, "r" + number, 99 + 54.5 * (number % 4), 20 + 27.7 * row, 52.5, 26.4);
            if (number >= 8) {
                onlyInPb.add(cell);
            }
        }
        wire("r0-out", 99, 27, 74, 27);
        wire("r0-in", 74, 40, 99, 40);
        stubs(ProcessorUnit.REGISTERS, 165, UPPER_EDGE);
    }

    private void memories() {
        unit("Data RAM", 324, 2, 132, UPPER_EDGE - 2);
        rows(327, 22, 76, 27, "dram1", "dram2", "dram3", "dram4");
        rows(405, 22, 48, 27, "*dram1=", "*dram2=", "*dram3=", "*dram4=");
        stubs(ProcessorUnit.DATA_RAM, 363, UPPER_EDGE);
        unit("VRAM FIFOs", 462, 2, 100, UPPER_EDGE - 2);
        rows(465, 22, 94, 27, "in1", "in2", "out1", "out2");
        stubs(ProcessorUnit.FIFOS, 473, UPPER_EDGE);
        unit("Decoder", 568, 2, 94, UPPER_EDGE - 2);
        rows(571, 22, 88, 27, "stat", "*stat", "stat-c", "stat_index=index");
        stubs(ProcessorUnit.DECODER, 583, UPPER_EDGE);
        unit("Interpolator", 668, 2, 98, UPPER_EDGE - 2);
        rows(671, 22, 92, 27, "pixint", "pixint-c", "pixint_top=top", "pixint_count=queue");
        stubs(ProcessorUnit.INTERPOLATOR, 715, UPPER_EDGE);
    }

    private void alu() {
        cell("a", "a", 145, 226, 62, 21).getStyleClass().add("free");
        cell("b", "b", 233, 226, 62, 21).getStyleClass().add("free");
        stub(ProcessorUnit.ALU, Port.A_DESTINATION, 176, 226);
        stub(ProcessorUnit.ALU, Port.B_DESTINATION, 264, 226);
        wire("a-in", 176, 247, 176, 261);
        wire("b-in", 264, 247, 264, 261);
        part("operation", new Polygon(142, 261, 208, 261, 220, 271, 232, 261, 298, 261, 268, 304, 172, 304))
                .getStyleClass()
                .add("alu");
        tall("operation", "ALU", 165, 272, 110, 30).getStyleClass().add("bare");
        wire("result", 220, 304, 220, 337);
        tag("result", 220, 317);
        cell("alu", "alu", 182, 337, 76, 21).getStyleClass().add("free");
        source(ProcessorUnit.ALU, Port.A_SOURCE, 105, 182, 352, 110, 352, 110, A_BUS);
        source(ProcessorUnit.ALU, Port.B_SOURCE, 144, 182, 343, 132, 343, 132, B_BUS);
        wire("flags-in", 279, 289, 290, 289, 290, 337);
        cell("flags", "flags", 268, 337, 80, 21).getStyleClass().add("free");
        stubs(ProcessorUnit.FLAGS, 308, 337);
    }

    private void sequencer() {
        unit("Counters", 350, LOWER_EDGE, 88, 104);
        rows(353, 240, 82, 27, "cnt", "cnt2", "lcnt");
        stubs(ProcessorUnit.COUNTERS, 374, LOWER_EDGE);
        unit("Sequencer", 456, LOWER_EDGE, 206, 138);
        cell("pc", "pc", 466, 240, 84, 24);
        stubs(ProcessorUnit.SEQUENCER, 484, LOWER_EDGE);
        tall("condition", "condition", 466, 280, 84, 40).getStyleClass().add("condition");
        wire("test-counter", 438, 291, 466, 291);
        wire("test-flags", 348, 347, 447, 347, 447, 309, 466, 309);
        wire("test-r0", 508, 340, 508, 320);
        getChildren().add(place(new Label("r0"), "note", 493, 340, 30, 14));
        wire("to-true", 550, 291, 563, 291, 563, 272, 582, 272);
        wire("to-false", 550, 309, 563, 309, 563, 328, 582, 328);
        cell("if-true", "true", 582, 260, 75, 24);
        cell("if-false", "false", 582, 316, 75, 24);
    }

    /** A column of cells. Each is a part's name, followed by {@code =} and its caption where that differs. */
    private void rows(double x, double y, double width, double pitch, String... cells) {
        for (int row = 0; row < cells.length; row++) {
            String[] names = cells[row].split("=", -1);
            cell(names[0], names[names.length - 1], x, y + row * pitch, width, Math.min(24, pitch - 2));
        }
    }

    /** The wires that a unit has, from {@code x} rightwards. {@code edge} is the side that faces the buses. */
    private void stubs(ProcessorUnit block, double x, double edge) {
        for (int i = 0; i < PORTS.size(); i++) {
            if (block.isOn(PORTS.get(i), Format.PB)) {
                stub(block, PORTS.get(i), x + i * PITCH, edge);
            }
        }
    }

    private void stub(ProcessorUnit block, Port port, double x, double edge) {
        if (port == Port.A_SOURCE || port == Port.B_SOURCE) {
            source(block, port, x, x, edge, x, level(port));
        } else {
            Group wire = wire(block.wire(port), x, level(port), x, edge);
            Circle joint = new Circle(x, level(port), 3);
            joint.getStyleClass().add("head");
            wire.getChildren().add(joint);
            stubs.add(new Stub(block, port, x, wire));
        }
    }

    private void source(ProcessorUnit block, Port port, double tagX, double... points) {
        boolean above = points[1] < A_BUS;
        points[points.length - 1] += above ? -2 : 2;
        stubs.add(new Stub(block, port, points[points.length - 2], wire(block.wire(port), points)));
        tag(block.wire(port), tagX, above ? UPPER_EDGE + 12 : LOWER_EDGE - 12);
    }

    private static double level(Port port) {
        return port == Port.A_SOURCE || port == Port.A_DESTINATION ? A_BUS : B_BUS;
    }
}
