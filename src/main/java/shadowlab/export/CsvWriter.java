package shadowlab.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.analysis.Plot;
import shadowlab.drawing.AltText;
import shadowlab.scene.Scene;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** A chart's curves as a table, with a row for each value across. Where a curve has no value, its cell is empty. */
public final class CsvWriter {
    private CsvWriter() {}

    /** The source says where the chart is from. The byte-order mark is what makes Excel read UTF-8. */
    public static String of(Plot plot, Scene scene, String source) {
        List<Plot.Curve> curves = plot.traceAll(scene);
        SortedMap<Double, String[]> rows = new TreeMap<>();
        for (int i = 0; i < curves.size(); i++) {
            for (Plot.Point point :
                    curves.get(i).runs().stream().flatMap(List::stream).toList()) {
                rows.computeIfAbsent(point.x(), x -> emptyCells(curves.size()))[i] = number(point.y());
            }
        }
        curves.get(0).poles().forEach(pole -> rows.putIfAbsent(pole, emptyCells(curves.size())));
        // Programs read the header, so it is the same in every language.
        List<String> names = Language.ENGLISH.onThisThread(() -> Stream.of(
                        Stream.of(plot.x().label(), AltText.nameOf(plot.y())),
                        plot.rivals().stream().map(Plot.Variant::originalLabel),
                        Stream.of(Text.of("export.source")))
                .flatMap(part -> part)
                .toList());
        StringBuilder table = new StringBuilder("\ufeff")
                .append(names.stream().map(CsvWriter::text).collect(Collectors.joining(",")))
                .append("\r\n");
        rows.forEach((x, cells) -> table.append(number(x))
                .append(',')
                .append(String.join(",", cells))
                .append(',')
                .append(x.equals(rows.firstKey()) ? text(source) : "")
                .append("\r\n"));
        return table.toString();
    }

    private static String[] emptyCells(int count) {
        return Collections.nCopies(count, "").toArray(String[]::new);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(7, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** An apostrophe stops a spreadsheet from running text that begins like a formula. */
    public static String text(String text) {
        return "\""
                + text.replaceAll("\\p{Cntrl}", " ")
                        .replaceFirst("^(?=\\s*[-=+@])", "'")
                        .replace("\"", "\"\"") + "\"";
    }
}
