package shadowlab.export;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The shapes of one document. Each is written once, however many places it stands in, since most are letters. */
final class SvgDefs {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private int clips;

    /** The attributes of a {@code use} element that puts a shape in its place. An empty shape has none. */
    synchronized Optional<String> use(Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        if (path.isDone()) {
            return Optional.empty();
        }
        double[] start = new double[6];
        path.currentSegment(start);
        int number = numbers.computeIfAbsent(data(path, start[0], start[1]), data -> numbers.size());
        return Optional.of("xlink:href=\"#s" + number + "\" x=\"" + Markup.number(start[0]) + "\" y=\""
                + Markup.number(start[1]) + "\"");
    }

    synchronized String newClipName() {
        return "c" + clips++;
    }

    synchronized String definitions() {
        return numbers.entrySet().stream()
                .map(shape -> "<path id=\"s" + shape.getValue() + "\" d=\"" + shape.getKey() + "\"/>\n")
                .collect(Collectors.joining("", "<defs>\n", "</defs>"));
    }

    private static String data(PathIterator path, double left, double top) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            int count = kind == PathIterator.SEG_CLOSE ? 0 : Math.max(1, kind);
            for (int i = 0; i < count; i++) {
                data.append(i == 0 ? "" : " ")
                        .append(Markup.number(points[2 * i] - left))
                        .append(' ')
                        .append(Markup.number(points[2 * i + 1] - top));
            }
        }
        return data.toString();
    }
}
