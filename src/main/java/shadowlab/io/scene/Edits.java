package shadowlab.io.scene;

import java.util.Optional;
import shadowlab.asset.AssetOrigin;
import shadowlab.collections.Memoiser;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.text.ShaderComments;

/** Opens shaders for editing. */
public final class Edits {

    /** What is drawn until some text compiles. */
    private static final String BLANK =
            "#version 330 core\n#pragma pass nothing\n#pragma draw non-receivers\n#pragma colour off\n#pragma depth never\n";

    private Edits() {}

    /** The shader that a scene is drawn with: its effect file, or else its technique's. */
    public static Edit of(Scene scene) {
        Optional<Effect> own = Techniques.of(scene).usersEffect(scene);
        if (own.isPresent()) {
            return of(documentOf(own.get().origin(), own.get().text()), scene.technique())
                    .with(own.get());
        }
        ShaderVariant shader = Techniques.of(scene).shader(scene);
        return of(
                documentOf(
                        AssetOrigin.builtIn(shader.name() + "." + EffectReader.EXTENSION),
                        ShaderComments.translated(shader.text())),
                scene.technique());
    }

    /** Its text is compiled when it is first drawn, and draws nothing if it has errors. */
    public static Edit of(Edit.Document document, TechniqueId technique) {
        Memoiser<String, Effect> compiled = new Memoiser<>(1, text -> compiledOrBlank(document, text));
        return new Edit(technique, document, () -> compiled.get(document.original()), Optional.empty());
    }

    /** An effect file on the default scene, even if it does not compile. */
    public static Scene onDefaultScene(Source source) {
        Edit edit = of(documentOf(source), Techniques.CUSTOM);
        Effect effect = edit.effect().get();
        Scene scene = EffectReader.defaultScene();
        return edit.applyTo(isBlank(effect) ? scene : EffectSettings.with(effect, scene));
    }

    public static Edit.Document documentOf(Source source) {
        return documentOf(source.origin(), EffectReader.textOf(source));
    }

    /** Throws {@link BadInput} for all of its errors. */
    public static Effect compile(Edit.Document document, String text) {
        return EffectReader.compile(document.origin().name(), document.origin(), text);
    }

    public static boolean isBlank(Effect effect) {
        return effect.text().equals(BLANK);
    }

    private static Edit.Document documentOf(AssetOrigin origin, String text) {
        return new Edit.Document(
                origin.file().map(file -> "file:" + file.getPath()).orElse("built-in:" + origin.name()),
                Optional.empty(),
                origin,
                text.replaceAll("\r\n?", "\n"),
                Edit.Role.FREE);
    }

    private static Effect compiledOrBlank(Edit.Document document, String text) {
        try {
            return compile(document, text);
        } catch (BadInput shownInTheEditor) {
            return compile(document, BLANK);
        }
    }
}
