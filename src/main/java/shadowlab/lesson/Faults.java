package shadowlab.lesson;

import java.util.List;
import java.util.stream.Stream;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.scene.SettingsReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.text.PerLanguage;

/** The faults in each technique's {@code faults.yaml}, which the gallery and the bug hunt share. */
public final class Faults {

    private static final PerLanguage<List<Fault>> ALL = new PerLanguage<>(() -> {
        Translations words = new Translations();
        return files().flatMap(file -> entriesOf(file).stream())
                .map(entry -> read(entry, wordsOf(entry, words)))
                .toList();
    });

    record Words(String cause, List<String> called, String seen, String cure) {}

    private Faults() {}

    /** In the order of the techniques, and of each one's file. */
    public static List<Fault> all() {
        return ALL.get();
    }

    static Stream<Source> files() {
        return Techniques.ALL.stream()
                .<Source>map(technique -> new Source.BuiltIn(technique.faults()))
                .filter(Source::exists);
    }

    static List<Yaml> entriesOf(Source file) {
        return Yaml.parse(file.text(1), file.fileName(), new SourceLine(file, 1))
                .entries();
    }

    static Words wordsOf(Yaml entry, Translations words) {
        return new Words(
                words.line(entry.get("cause")),
                words.list(entry.get("called")),
                words.line(entry.get("seen")),
                words.line(entry.get("cure")));
    }

    public static List<TechniqueId> techniques() {
        return all().stream().map(Fault::technique).distinct().toList();
    }

    public static List<Fault> of(TechniqueId technique) {
        return all().stream()
                .filter(fault -> fault.technique().equals(technique))
                .toList();
    }

    static Fault named(Yaml name) {
        List<String> ids = all().stream().map(Fault::id).toList();
        return all().get(ids.indexOf(name.oneOf("fault", ids)));
    }

    private static Fault read(Yaml entry, Words words) {
        entry.withKeys("cause", "called", "seen", "cure", "scene", "set", "wrong", "moves");
        Scene right = new SceneReader().change(LessonReader.scene(entry.get("scene")), entry.get("set"));
        List<ParameterValue<?>> wrong = SettingsReader.readAll(entry.get("wrong"), right);
        return new Fault(
                entry.key(),
                words.cause(),
                entry.get("cause").text(),
                words.called(),
                words.seen(),
                words.cure(),
                right,
                ParameterValue.applyAll(wrong, right),
                wrong.stream().<Parameter<?>>map(ParameterValue::parameter).toList(),
                entry.find("moves").map(moves -> slider(moves.entries().get(0), right)));
    }

    private static NumberParameter slider(Yaml range, Scene scene) {
        NumberParameter slider = SettingsReader.numberParameter(range.key(), scene, range.place());
        return slider.withRange(PresentationReader.range(range, slider.range()));
    }
}
