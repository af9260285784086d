package shadowlab.homework;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.export.CsvWriter;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.lesson.Assignment;
import shadowlab.text.Numbers;

/** Writes marks as a table for a spreadsheet, with the report beside it. */
public final class MarkSheet {
    private MarkSheet() {}

    /** Returns the report's file. */
    public static File write(Marks marks, File table) {
        File report = new File(table.getPath().replaceFirst("(?i)\\.csv$", "") + "-report.html");
        Stream.of(table, report).forEach(ReadLog.current()::requireUnread);
        AtomicFile.write(table, csv(marks));
        AtomicFile.write(report, MarkReport.of(marks));
        return report;
    }

    /** A hand-in that could not be marked has empty cells, so that it cannot pass for a mark of 0. */
    static String csv(Marks marks) {
        boolean hasRemarks =
                marks.rows().stream().anyMatch(row -> !row.remarks().isEmpty());
        List<Assignment.Item> items = marks.assignment().items();
        List<List<String>> table = new ArrayList<>();
        table.add(Lists.concat(
                List.of("student", "name", "total"),
                items.stream().map(item -> text(item.name())).toList(),
                hasRemarks ? List.of("remarks") : List.of()));
        for (Marks.Row row : marks.rows()) {
            table.add(Lists.concat(
                    List.of(
                            CsvWriter.text(row.student()),
                            CsvWriter.text(row.name()),
                            row.isMarked() ? Numbers.exact(marks.totalOf(row)) : ""),
                    Lists.generate(
                            items.size(), task -> row.isMarked() ? Numbers.exact(marks.pointsOf(row, task)) : ""),
                    hasRemarks ? List.of(CsvWriter.text(String.join(" | ", row.remarks()))) : List.of()));
        }
        // The byte-order mark is what makes Excel read UTF-8.
        return table.stream()
                .map(cells -> String.join(",", cells) + "\r\n")
                .collect(Collectors.joining("", "\ufeff", ""));
    }

    private static String text(String name) {
        return Character.isLetter(name.codePointAt(0)) ? name : CsvWriter.text(name);
    }
}
