package shadowlab.ui.window;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import shadowlab.effect.Edit;
import shadowlab.export.gpu.GpuExport;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.text.Keyword;
import shadowlab.text.Text;
import shadowlab.ui.Dialogs;
import shadowlab.ui.Layouts;

/** Asks where to take the scene's effect, and writes it in the background. */
final class EffectExportForm {

    private EffectExportForm() {}

    static void show(MainWindow window) {
        Scene scene = window.lab().scene();
        if (!window.workshop().errors().isEmpty() && Edit.in(scene).isPresent()) {
            window.bar().complain(Text.of("gpu.errors"));
            return;
        }
        List<GpuExport> kinds =
                Stream.of(GpuExport.values()).filter(kind -> kind.suits(scene)).toList();
        window.dialogs()
                .ask(
                        Text.of("gpu.ask"),
                        Stream.of(GpuExport.values())
                                .<Node>map(kind -> Layouts.wrapped(
                                        Text.of("gpu." + Keyword.of(kind) + (kinds.contains(kind) ? ".is" : ".none"))))
                                .toList(),
                        kinds.stream()
                                .map(kind -> new Dialogs.Answer(
                                        "gpu." + Keyword.of(kind), () -> choose(kind, scene, window)))
                                .toList());
    }

    /** The name that is chosen for a folder is that of a new one. */
    private static void choose(GpuExport kind, Scene scene, MainWindow window) {
        String name = Techniques.of(scene)
                .effect(scene, Optional.empty())
                .origin()
                .name()
                .replaceFirst("\\.[^.]*$", "");
        Consumer<File> write = out -> window.bar()
                .run(
                        Text.of("export.working"),
                        () -> {
                            kind.write(scene, out);
                            return out.getName();
                        },
                        saved -> window.bar().mention(Text.of("save.done", saved)));
        if (kind.isFolder()) {
            window.dialogs()
                    .folderToOpen("gpu.folder")
                    .map(parent -> new File(parent, name + "-" + Keyword.of(kind)))
                    .ifPresent(write);
        } else {
            window.dialogs().fileToSave("gpu.page", name + ".html", write);
        }
    }
}
