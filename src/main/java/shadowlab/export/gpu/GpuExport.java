package shadowlab.export.gpu;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import shadowlab.effect.Effect;
import shadowlab.error.BadInput;
import shadowlab.glsl.translate.Sampling;
import shadowlab.io.AtomicFile;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.raster.Framebuffer;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** Where a scene's effect can be taken. */
public enum GpuExport {
    WEB,
    GLSL,
    UNITY_URP;

    private static final int WIDTH = 960;
    private static final int HEIGHT = 640;

    /** Whether it writes a folder, and not one file. */
    public boolean isFolder() {
        return this != WEB;
    }

    public boolean suits(Scene scene) {
        return this != UNITY_URP || UnitySources.existFor(scene);
    }

    /** It must suit the scene. Nothing is written until all has been made, and other files in a folder are left alone. */
    public void write(Scene scene, File out) {
        requireNoPremultipliedTarget(scene);
        if (this == WEB) {
            String page = WebPage.of(scene);
            LoadProgress.reached(1);
            AtomicFile.write(out, page);
            return;
        }
        Map<String, String> files = this == GLSL
                ? OpenGlSources.of(scene, Framebuffer.of(Sampling.Format.DEPTH, WIDTH, HEIGHT))
                : UnitySources.of(scene);
        files.keySet().forEach(name -> ReadLog.current().requireUnread(new File(out, name)));
        requireOwn(new File(out, "README.md"), files.getOrDefault("README.md", ""));
        if (!out.isDirectory() && !out.mkdirs()) {
            throw new BadInput(out.getPath(), Text.of("sources.noFolder"));
        }
        files.forEach((name, text) -> AtomicFile.write(new File(out, name), text));
    }

    /** A project's folder usually has one. */
    private static void requireOwn(File readme, String ours) {
        Source existing = new Source.OnDisk(readme);
        if (existing.exists()
                && !existing.text(1).lines().findFirst().equals(ours.lines().findFirst())) {
            throw new BadInput(readme.getPath(), Text.of("sources.wouldReplace"));
        }
    }

    private static void requireNoPremultipliedTarget(Scene scene) {
        Effect effect = Techniques.of(scene).effect(scene, Optional.empty());
        effect.passes().stream()
                .filter(pass ->
                        pass.settings().target().filter(effect::isPremultiplied).isPresent())
                .findFirst()
                .ifPresent(pass -> {
                    throw new BadInput(effect.origin().name(), pass.line(), Text.of("sources.premultiplied"));
                });
    }
}
