package shadowlab.export;

import java.util.List;
import shadowlab.io.LoadProgress;
import shadowlab.io.Source;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.text.Text;

/** Lessons as one HTML page to print, which needs no other file and holds no script. */
public final class Handout {
    private Handout() {}

    /** It tells {@link LoadProgress} how far it is. */
    public static String of(List<Lesson> lessons, boolean withAnswers) {
        SvgDefs outlines = new SvgDefs();
        StringBuilder pages = new StringBuilder();
        StringBuilder answers = new StringBuilder();
        boolean hasAnswers = false;
        for (int i = 0; i < lessons.size(); i++) {
            Lesson lesson = lessons.get(i);
            String number = Course.number(lesson.name()).orElse(String.valueOf(i + 1));
            String title = number + " · " + Markup.escape(lesson.title());
            pages.append("<h2>").append(title).append("</h2>\n");
            answers.append("<h3>").append(title).append("</h3>\n");
            for (int s = 0; s < lesson.steps().size(); s++) {
                LoadProgress.reached((i + (double) s / lesson.steps().size()) / lessons.size());
                StepHtml step = StepHtml.of(lesson.steps().get(s), number + "." + (s + 1), outlines);
                pages.append(step.page());
                String own = withAnswers ? step.answers() : "";
                answers.append(own);
                hasAnswers |= !own.isEmpty();
            }
        }
        String title = lessons.size() == 1 ? lessons.get(0).title() : Text.of("handout.title");
        return opening(title) + "<svg width=\"0\" height=\"0\" style=\"position:absolute\" aria-hidden=\"true\">"
                + outlines.definitions() + "</svg>\n"
                + (lessons.size() == 1 ? "" : "<h1>" + Markup.escape(title) + "</h1>\n") + pages
                + (hasAnswers
                        ? "<h2 id=\"answers\">" + Text.of("handout.answers") + "</h2>\n<div class=\"answers\">\n"
                                + answers + "</div>\n"
                        : "")
                + "</body>\n</html>\n";
    }

    /** A page up to its body, in the handout's style. */
    public static String opening(String title) {
        return """
                <!DOCTYPE html>
                <html lang="%s">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                """.formatted(
                Text.of("language.tag"), Markup.escape(title), new Source.BuiltIn("shadowlab/handout.css").text(1));
    }
}
