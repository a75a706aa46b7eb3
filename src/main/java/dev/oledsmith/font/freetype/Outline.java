package dev.oledsmith.font.freetype;

import java.awt.geom.Path2D;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.util.freetype.FT_Outline;
import org.lwjgl.util.freetype.FT_Vector;
import org.lwjgl.util.freetype.FreeType;

/** A glyph's contours in font units, with y upwards. */
record Outline(List<List<Node>> contours) {
    static final Outline EMPTY = new Outline(List.of());

    /** {@code kind} is one of FreeType's curve tags. */
    record Node(double x, double y, int kind) {
        boolean isOnCurve() {
            return kind == FreeType.FT_CURVE_TAG_ON;
        }

        Node halfwayTo(Node other) {
            return new Node((x + other.x) / 2, (y + other.y) / 2, FreeType.FT_CURVE_TAG_ON);
        }
    }

    /** Contours of fewer than three points enclose nothing, and are left out. */
    static Outline copyOf(FT_Outline outline) {
        int count = Short.toUnsignedInt(outline.n_contours());
        if (count == 0 || outline.n_points() <= 0) {
            return EMPTY;
        }
        FT_Vector.Buffer points = outline.points();
        ByteBuffer tags = outline.tags();
        List<List<Node>> contours = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < count; i++) {
            int end = Short.toUnsignedInt(outline.contours().get(i)) + 1;
            if (end - start >= 3) {
                contours.add(IntStream.range(start, end)
                        .mapToObj(at -> new Node(
                                (double) points.get(at).x(),
                                (double) points.get(at).y(),
                                FreeType.FT_CURVE_TAG(tags.get(at))))
                        .toList());
            }
            start = end;
        }
        return new Outline(contours);
    }

    boolean isEmpty() {
        return contours.isEmpty();
    }

    Stream<Node> nodes() {
        return contours.stream().flatMap(List::stream);
    }

    Path2D path() {
        var path = new Path2D.Double();
        for (List<Node> contour : contours) {
            List<Node> nodes = closedFromTheCurve(contour);
            path.moveTo(nodes.get(0).x, nodes.get(0).y);
            int from = 1;
            for (int i = 1; i < nodes.size(); i++) {
                Node to = nodes.get(i);
                if (to.isOnCurve()) {
                    Node first = nodes.get(from);
                    Node last = nodes.get(i - 1);
                    switch (i - from) {
                        case 0 -> path.lineTo(to.x, to.y);
                        case 1 -> path.quadTo(first.x, first.y, to.x, to.y);
                        default -> path.curveTo(first.x, first.y, last.x, last.y, to.x, to.y);
                    }
                    from = i + 1;
                }
            }
            path.closePath();
        }
        return path;
    }

    /** Adds the points that TrueType implies between two control points, and starts and ends on the curve. */
    private static List<Node> closedFromTheCurve(List<Node> contour) {
        List<Node> nodes = new ArrayList<>();
        Node previous = contour.get(contour.size() - 1);
        for (Node node : contour) {
            if (previous.kind == FreeType.FT_CURVE_TAG_CONIC && node.kind == FreeType.FT_CURVE_TAG_CONIC) {
                nodes.add(previous.halfwayTo(node));
            }
            nodes.add(node);
            previous = node;
        }
        Collections.rotate(nodes, -(int)
                nodes.stream().takeWhile(node -> !node.isOnCurve()).count());
        nodes.add(nodes.get(0));
        return nodes;
    }
}
