package shadowlab.lesson;

import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.io.AtomicFile;
import shadowlab.io.Limits;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.SceneReader;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/**
 * A text file that names lessons, single steps and scenes, a line for each, to be shown in that order.
 *
 * @param lines as they are written, with comments and empty ones
 */
public record Playlist(Source source, List<String> lines) {
    public static final String EXTENSION = "txt";

    private static final int MOST_LINES = 200;
    private static final int MOST_STEPS = 500;
    private static final Pattern NUMBERED_STEP = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})");

    public static boolean isPlaylist(Source source) {
        return source.extension().equals(EXTENSION);
    }

    public static Playlist read(Source source) {
        List<String> lines = source.text(1)
                .lines()
                .map(line -> line.replaceAll("^\\h+|\\h+$", ""))
                .toList();
        long entries = lines.stream().filter(Playlist::isEntry).count();
        if (entries == 0 || entries > MOST_LINES) {
            throw new BadInput(
                    source.name(),
                    entries == 0 ? Text.of("list.empty") : Limits.exceeded(MOST_LINES, "lessons-steps-and-scenes"));
        }
        return new Playlist(source, lines);
    }

    public static boolean isEntry(String line) {
        return !line.isEmpty() && !Spelling.plain(line).startsWith("#");
    }

    /** The line for a step. It goes by the step's id, or else by its title, so it outlives a change of order. */
    public static String lineFor(Step step) {
        Source lesson = ProgressIds.sourceOfStep(step.id());
        String path = lesson.file()
                .map(File::getPath)
                .orElseGet(() -> lesson.fileName().replace(".md", ""));
        return OpenedFile.isLesson(lesson) ? path + "#" + step.givenId().orElse(step.originalTitle()) : path;
    }

    /** Its lines with whole paths and with steps by their ids, so that they can be saved anywhere. */
    public List<String> portableLines() {
        return ErrorCollector.each(Lists.generate(lines.size(), i -> i), i -> {
                    if (!isEntry(lines.get(i))) {
                        return Stream.of(lines.get(i)).filter(line -> !line.isEmpty());
                    }
                    return steps(i, new HashMap<>()).stream().map(Playlist::lineFor);
                })
                .stream()
                .flatMap(Function.identity())
                .toList();
    }

    /** Files are named from the playlist's own folder, so that the folder can be moved. */
    public static void save(List<String> portableLines, File file) {
        String folder = new Source.OnDisk(file).file().map(File::getParent).orElse("") + File.separator;
        AtomicFile.write(
                file,
                portableLines.stream()
                        .map(line -> line.startsWith(folder)
                                ? line.substring(folder.length()).replace(File.separatorChar, '/')
                                : line)
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** Its files, if it names only whole lessons of the user's own. Such a list is a course, whose lessons stay apart. */
    Optional<List<Source>> wholeLessons() {
        List<String> names = lines.stream()
                .filter(Playlist::isEntry)
                .map(Playlist::withoutComment)
                .toList();
        boolean isCourse = names.stream()
                .allMatch(name -> lessonFile(name).exists()
                        || !(name.matches(".*[#＃].*")
                                || isScene(name)
                                || builtIn(name).isPresent()
                                || NUMBERED_STEP.matcher(Spelling.plain(name)).matches()));
        return Optional.of(names.stream().map(this::lessonFile).toList()).filter(files -> isCourse);
    }

    /** All its steps as one lesson. A comment in the first line is the title. */
    Lesson asLesson() {
        long stamp = source.stamp();
        ReadLog log = ReadLog.current().inner();
        Map<Source, Lesson> read = new LinkedHashMap<>();
        List<Integer> entries = IntStream.range(0, lines.size())
                .filter(i -> isEntry(lines.get(i)))
                .boxed()
                .toList();
        List<Step> steps = log.during(() -> ErrorCollector.each(entries, i -> steps(i, read))).stream()
                .flatMap(List::stream)
                .toList();
        if (steps.size() > MOST_STEPS) {
            throw new BadInput(source.name(), Limits.exceeded(MOST_STEPS, "steps"));
        }

        Map<String, String> renames = new LinkedHashMap<>();
        read.values().forEach(lesson -> renames.putAll(lesson.renames()));

        String title = isEntry(lines.get(0))
                ? ""
                : lines.get(0).replaceFirst("^[#＃]+", "").strip();
        return Lesson.of(
                source,
                stamp,
                log,
                FrontMatter.titled(title.isEmpty() ? Lesson.nameOf(source) : title),
                steps,
                renames,
                read.values().stream()
                        .flatMap(lesson -> lesson.translations().stream())
                        .toList());
    }

    /** Of the line at this index. A lesson that several lines name is read once. */
    private List<Step> steps(int index, Map<Source, Lesson> read) {
        String line = withoutComment(lines.get(index));
        SourceLine place = new SourceLine(source, index + 1);
        if (isScene(line)) {
            return List.of(scene(source.neighbour(line), place));
        }
        Matcher numbered = NUMBERED_STEP.matcher(Spelling.plain(line));
        if (lessonFile(line).exists() || !(numbered.matches() || line.matches(".*[#＃].*"))) {
            return lesson(line, place, read).steps();
        }
        if (numbered.matches()) {
            return List.of(step(lesson(numbered.group(1), place, read), numbered.group(2), place));
        }
        // A folder's name may hold a # too.
        String[] parts = line.split(line.matches("(?i).*\\.md[#＃].*") ? "(?i)(?<=\\.md)[#＃]" : "[#＃]", 2);
        return List.of(step(lesson(parts[0].strip(), place, read), parts[1].strip(), place));
    }

    private Lesson lesson(String name, SourceLine place, Map<Source, Lesson> read) {
        Source file = lessonFile(name);
        if (!file.exists()) {
            return Course.lesson(
                    builtIn(name).orElseThrow(() -> file.missing(place.error(Text.of("list.noLesson", name)))));
        }
        Lesson lesson = read.computeIfAbsent(file, OpenedFile::lesson);
        if (lesson.isStudentCopy()) {
            throw place.error(Text.of("list.studentCopy", name));
        }
        return lesson;
    }

    /** By its id, its title or its number. */
    private static Step step(Lesson lesson, String name, SourceLine place) {
        List<Step> steps = lesson.steps();
        return Stream.of(
                        steps.stream().filter(step -> step.hasId(name)),
                        steps.stream()
                                .filter(step -> step.originalTitle().equalsIgnoreCase(name)
                                        || step.title().equalsIgnoreCase(name)),
                        IntStream.range(0, steps.size())
                                .filter(i -> name.matches("0*" + (i + 1)))
                                .mapToObj(steps::get))
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow(() -> place.error(
                        name.matches("\\d+")
                                ? Text.of("list.noStep", lesson.name(), name, steps.size())
                                : Spelling.unknown(
                                        "step",
                                        name,
                                        steps.stream()
                                                .map(step -> step.givenId().orElse(step.originalTitle()))
                                                .toList())));
    }

    private static Step scene(Source file, SourceLine place) {
        if (!file.exists()) {
            throw file.missing(place.error(Text.of("lessonFile.noScene", file.name())));
        }
        return Step.of(ProgressIds.lesson(file) + "scene", Lesson.nameOf(file), SceneReader.read(file));
    }

    private static String withoutComment(String line) {
        return line.replaceFirst("\\h+[#＃]\\h.*", "");
    }

    private static boolean isScene(String line) {
        return line.matches("(?i).*\\.(ya?ml|json)") && !line.matches("(?i).*\\.md[#＃].*");
    }

    private static Optional<String> builtIn(String name) {
        return Course.find(Spelling.plain(name)).or(() -> Course.findHomework(name));
    }

    private Source lessonFile(String name) {
        return source.neighbour(name.matches("(?i).*\\.(md|markdown)") ? name : name + ".md");
    }
}
