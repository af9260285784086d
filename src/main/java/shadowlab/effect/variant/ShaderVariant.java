package shadowlab.effect.variant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.collections.Memoiser;
import shadowlab.effect.Options;
import shadowlab.effect.ShaderFolder;

/**
 * A built-in effect as one scene has it: a file in {@code shaders/}, the values of its options, and its patches. Its
 * lines are both what is compiled and what the code pane shows.
 *
 * @param name the file's, without the extension
 */
public record ShaderVariant(String name, Map<String, Integer> options, List<Patch> patches) {
    private static final Memoiser<ShaderVariant, List<ShaderLine>> LINES = new Memoiser<>(64, ShaderVariant::patched);

    /** As the file stands. */
    public static ShaderVariant of(String name) {
        return new ShaderVariant(name, Map.of(), List.of());
    }

    public ShaderVariant with(String option, boolean isOn) {
        return with(option, isOn ? 1 : 0);
    }

    public ShaderVariant with(String option, int value) {
        Map<String, Integer> all = new HashMap<>(options);
        all.put(option, value);
        return new ShaderVariant(name, all, patches);
    }

    /** They are applied in order. */
    public ShaderVariant with(List<Patch> more) {
        return new ShaderVariant(name, options, Lists.concat(patches, more));
    }

    public List<ShaderLine> lines() {
        return LINES.get(this);
    }

    public String text() {
        return lines().stream().map(ShaderLine::text).collect(Collectors.joining("\n", "", "\n"));
    }

    private List<ShaderLine> patched() {
        Stream<ShaderLine> lines = Options.tidied(
                        ShaderFolder.text(name + ".glsl").lines().toList(), options)
                .stream()
                .map(ShaderLine::of);
        for (Patch patch : patches) {
            lines = lines.flatMap(patch::applyTo);
        }
        return lines.toList();
    }
}
