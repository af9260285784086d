package shadowlab.lesson;

import java.util.List;
import shadowlab.io.yaml.Yaml;

/**
 * What a lesson says of itself before its first step.
 *
 * @param originalTitle as its author wrote it, whatever the language is
 * @param part the heading that it has in the course map, or an empty text
 * @param buildsOn the numbers of the lessons that it needs
 * @param picture the id of the step that the course map shows, or an empty text for the last step
 * @param fewButtons whether the window leaves out the buttons that a newcomer does not need
 * @param homework the name that a students' copy keeps its answers under; empty for any other lesson
 */
public record FrontMatter(
        String title,
        String originalTitle,
        int minutes,
        String part,
        List<Integer> buildsOn,
        String picture,
        boolean fewButtons,
        String homework) {

    static FrontMatter titled(String title) {
        return new FrontMatter(title, title, 0, "", List.of(), "", false, "");
    }

    static FrontMatter of(Yaml front, Translations words) {
        return new FrontMatter(
                words.line(front.get("title")),
                front.get("title").text(),
                front.find("minutes").map(Yaml::number).orElse(0.0).intValue(),
                front.find("part").map(words::line).orElse(""),
                front.itemsOf("after").stream().map(item -> (int) item.number()).toList(),
                front.find("picture").map(Yaml::text).orElse(""),
                front.find("buttons")
                        .map(it -> it.oneOf("value", List.of("few", "all")))
                        .orElse("all")
                        .equals("few"),
                front.find("homework").map(Yaml::text).orElse(""));
    }
}
