package shadowlab.io.scene;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.SpriteSheet;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.image.PictureReader;
import shadowlab.io.model.ModelReader;
import shadowlab.text.Language;

/** Reads models and pictures. While one is in use and its file unchanged, all that name it get the same one. */
public final class AssetCache {
    private record Version(Source source, long stamp) {
        static Version of(Source source) {
            return new Version(source.file().<Source>map(Source.OnDisk::new).orElse(source), source.stamp());
        }
    }

    private record Entry<T>(WeakReference<T> asset, ReadLog log, Language language) {
        boolean warnsInAnotherLanguage() {
            return !language.equals(Language.current()) && !log.warnings().isEmpty();
        }
    }

    private static final Map<Version, Entry<Model>> MODELS = new ConcurrentHashMap<>();
    private static final Map<Version, Entry<Picture>> PICTURES = new ConcurrentHashMap<>();

    private AssetCache() {}

    /** A picture is taken as a sprite of one frame. */
    public static Model model(Source source) {
        return PictureReader.isPicture(source)
                ? new SpriteSheet(picture(source), 1, 1).model()
                : shared(MODELS, source, ModelReader::read);
    }

    /** Reads it again, in case its materials or textures have changed. */
    public static Model freshModel(Source source) {
        MODELS.remove(Version.of(source));
        return model(source);
    }

    public static Picture picture(Source source) {
        return source instanceof Source.InZip
                ? PictureReader.read(source)
                : shared(PICTURES, source, PictureReader::read);
    }

    private static <T> T shared(Map<Version, Entry<T>> known, Source source, Function<Source, T> reader) {
        Version version = Version.of(source);
        Entry<T> kept = known.get(version);
        T asset = kept == null ? null : kept.asset().get();
        if (kept == null || asset == null || kept.warnsInAnotherLanguage()) {
            ReadLog log = new ReadLog();
            asset = Objects.requireNonNullElse(asset, log.during(() -> reader.apply(source)));
            kept = new Entry<>(new WeakReference<>(asset), log, Language.current());
            known.put(version, kept);
        }
        kept.log().replay();
        return asset;
    }
}
