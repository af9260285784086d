package shadowlab.lesson;

import java.util.List;
import shadowlab.io.Place;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.scene.SettingsReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.Setting;

/** The faults in {@code lessons/faults.yaml}, which the gallery and the bug hunt share. */
public final class Faults {
    private static final Source FILE = new Source.BuiltIn("lessons/faults.yaml");

    /** In the file's order. */
    public static final List<Fault> ALL = Yaml.parse(FILE.text(1), "the faults", new Place(FILE, 1)).entries().stream()
            .map(Faults::read)
            .toList();

    private Faults() {}

    public static List<Technique> techniques() {
        return ALL.stream().map(Fault::technique).distinct().toList();
    }

    public static List<Fault> of(Technique technique) {
        return ALL.stream().filter(fault -> fault.technique() == technique).toList();
    }

    static Fault named(Yaml name) {
        List<String> ids = ALL.stream().map(Fault::id).toList();
        return ALL.get(ids.indexOf(name.oneOf("fault", ids)));
    }

    private static Fault read(Yaml entry) {
        entry.withKeys("cause", "seen", "cure", "scene", "set", "wrong");
        Scene right = new SceneReader().change(LessonReader.scene(entry.get("scene")), entry.get("set"));
        List<Setting<?>> wrong = SettingsReader.readAll(entry.get("wrong"), right);
        return new Fault(
                entry.key(),
                entry.get("cause").text(),
                entry.get("seen").text(),
                entry.get("cure").text(),
                right,
                Setting.applyAll(wrong, right),
                wrong.stream().<Parameter<?>>map(Setting::parameter).toList());
    }
}
