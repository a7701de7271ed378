package i750.ide.reverse;

import i750.toolchain.flow.Routine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Where a routine's blocks and the lines between them lie, from the top down. ELK works it out; any thread may ask.
 *
 * @param boxes one for each block
 */
record GraphLayout(List<Rectangle2D> boxes, List<Arrow> arrows) {
    /** A line through {@code points}, which is taken {@code when} a test says so. */
    record Arrow(List<Point2D> points, String when) {}

    private static final double GAP = 18;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    static GraphLayout of(Routine routine, Function<Routine.Block, Dimension2D> size) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, GAP);
        graph.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, GAP * 2 / 3);
        List<ElkNode> nodes = new ArrayList<>();
        for (Routine.Block block : routine.blocks()) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(size.apply(block).getWidth(), size.apply(block).getHeight());
            nodes.add(node);
        }
        Map<ElkEdge, String> edges = new LinkedHashMap<>();
        for (int from = 0; from < nodes.size(); from++) {
            for (Routine.Edge edge : routine.blocks().get(from).edges()) {
                edges.put(ElkGraphUtil.createSimpleEdge(nodes.get(from), nodes.get(edge.to())), edge.when());
            }
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new GraphLayout(
                nodes.stream()
                        .map(node -> new Rectangle2D(node.getX(), node.getY(), node.getWidth(), node.getHeight()))
                        .toList(),
                edges.entrySet().stream()
                        .map(edge ->
                                new Arrow(points(edge.getKey().getSections().get(0)), edge.getValue()))
                        .toList());
    }

    private static List<Point2D> points(ElkEdgeSection section) {
        List<Point2D> points = new ArrayList<>(List.of(new Point2D(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point2D(bend.getX(), bend.getY())));
        points.add(new Point2D(section.getEndX(), section.getEndY()));
        return points;
    }
}
