package shadowlab.asset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import shadowlab.geometry.Bounds;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.VertexWelder;

/** A shape in its own coordinates, made of coloured parts. Two are the same only if they are one object, or of one sprite sheet. */
public final class Model {
    /** The longest side of a fitted model. */
    private static final double FITTED_SIZE = 2.5;

    /**
     * A piece whose colour is the product of its own, its texture's and its vertices'.
     *
     * @param shape for shadows and sections; unless it has holes, it has one vertex a position
     * @param surface the same triangles with normals, for drawing
     */
    public record Part(
            Mesh shape, Mesh surface, int rgb, @Nullable Texture texture, MaterialOptions options) {
        public static Part of(Mesh mesh, int rgb) {
            return of(VertexWelder.welded(mesh), rgb, null, MaterialOptions.SOLID);
        }

        /** A mesh that has no normals is given some. */
        public static Part of(Mesh mesh, int rgb, @Nullable Texture texture, MaterialOptions options) {
            Mesh surface = mesh.normals().length > 0 ? mesh : VertexWelder.shaded(mesh);
            return new Part(options.cutsOut() ? surface : VertexWelder.welded(mesh), surface, rgb, texture, options);
        }

        public boolean cutsOut() {
            return options.cutsOut();
        }

        /** Whether it has nothing but one colour, and the light on that. */
        public boolean isPlain() {
            return texture == null
                    && surface.colours().length == 0
                    && !cutsOut()
                    && options.emission().isEmpty();
        }

        Part placed(Mat4 matrix) {
            return new Part(shape.placed(matrix), surface.placed(matrix), rgb, texture, options);
        }
    }

    /** The parts at each moment from 0 to so many seconds, after which it begins again. */
    public record Animation(Supplier<String> label, double seconds, DoubleFunction<List<Part>> parts) {
        public Animation(String name, double seconds, DoubleFunction<List<Part>> parts) {
            this(() -> name, seconds, parts);
        }

        public String name() {
            return label.get();
        }
    }

    private record Pose(double seconds, Model model) {}

    private final AssetOrigin origin;
    private final List<Part> parts;
    private final Bounds bounds;
    private final Vec3 offset;
    private final List<Animation> clips;
    private final int clip;
    private final @Nullable SpriteSheet spriteSheet;

    /** This model with each clip that has been asked for, so that asking twice gives the same one. */
    private final Map<Integer, Model> byClip;

    /** Every pane asks for the same moment, and must get the same meshes for it. */
    private volatile @Nullable Pose lastPose;

    private volatile @Nullable MergedMesh merged;

    /** A model has at least one part. */
    public Model(String name, List<Part> parts) {
        this(AssetOrigin.builtIn(name), parts, Vec3.ZERO, List.of());
    }

    /**
     * The parts are those of the model at rest. Its bounds are those of its first pose.
     *
     * @param offset was taken off the file's coordinates, since floats far from 0 are too coarse to hold a shape
     */
    public Model(AssetOrigin origin, List<Part> parts, Vec3 offset, List<Animation> clips) {
        this(
                origin,
                parts,
                boundsOf(clips.isEmpty() ? parts : clips.get(0).parts().apply(0)),
                offset,
                clips,
                null);
    }

    private Model(
            AssetOrigin origin,
            List<Part> parts,
            Bounds bounds,
            Vec3 offset,
            List<Animation> clips,
            @Nullable SpriteSheet spriteSheet) {
        this.origin = origin;
        this.parts = List.copyOf(parts);
        this.bounds = bounds;
        this.offset = offset;
        this.clips = clips;
        this.spriteSheet = spriteSheet;
        clip = 0;
        byClip = new ConcurrentHashMap<>();
    }

    private Model(Model other, int clip) {
        origin = other.origin;
        parts = other.parts;
        bounds = other.bounds;
        offset = other.offset;
        clips = other.clips;
        spriteSheet = other.spriteSheet;
        byClip = other.byClip;
        this.clip = clip;
    }

    /** A built-in one, which repeats each second. */
    static Model animated(String name, DoubleFunction<List<Part>> parts) {
        return new Model(AssetOrigin.builtIn(name), parts.apply(0), Vec3.ZERO, List.of(new Animation(name, 1, parts)));
    }

    static Model ofSheet(SpriteSheet spriteSheet) {
        List<Part> first = spriteSheet.at(0);
        boolean animated = spriteSheet.columns() * spriteSheet.rows() > 1;
        List<Animation> clips = animated ? List.of(new Animation("", 1, spriteSheet::at)) : List.of();
        return new Model(spriteSheet.picture().origin(), first, boundsOf(first), Vec3.ZERO, clips, spriteSheet);
    }

    private static Bounds boundsOf(List<Part> parts) {
        return parts.stream()
                .map(part -> part.shape().bounds())
                .reduce(Bounds::including)
                .orElseThrow();
    }

    public boolean isAnimated() {
        return clip < clips.size();
    }

    public List<Animation> clips() {
        return clips;
    }

    /** The one that plays, counted from 0. */
    public int clip() {
        return clip;
    }

    public Model withClip(int to) {
        byClip.putIfAbsent(clip, this);
        return byClip.computeIfAbsent(to, other -> new Model(this, other));
    }

    /** Add it to a vertex to get the file's own coordinates. */
    public Vec3 offset() {
        return offset;
    }

    /** How long its animation lasts. */
    public double seconds() {
        return isAnimated() ? clips.get(clip).seconds() : 0;
    }

    /** A pose keeps this model's bounds, so that a fitted one does not change size as it moves. */
    public Model at(double seconds) {
        if (!isAnimated()) {
            return this;
        }
        Pose pose = lastPose;
        if (pose == null || pose.seconds() != seconds) {
            double length = seconds();
            double looped =
                    length == 0 || seconds == length ? seconds : seconds - length * Math.floor(seconds / length);
            pose = new Pose(
                    seconds, new Model(origin, clips.get(clip).parts().apply(looped), bounds, offset, List.of(), null));
            lastPose = pose;
        }
        return pose.model();
    }

    public AssetOrigin origin() {
        return origin;
    }

    public String name() {
        return origin.name();
    }

    /** Only a user's own sprite has one. */
    public Optional<SpriteSheet> spriteSheet() {
        return Optional.ofNullable(spriteSheet);
    }

    public List<Part> parts() {
        return parts;
    }

    /** Shaders ask for it from several threads, and must not queue for a lock. */
    public MergedMesh merged() {
        MergedMesh made = merged;
        return made == null ? makeWhole() : made;
    }

    private synchronized MergedMesh makeWhole() {
        MergedMesh made = merged == null ? MergedMesh.of(parts) : merged;
        merged = made;
        return made;
    }

    public Bounds bounds() {
        return bounds;
    }

    public int triangleCount() {
        return parts.stream().mapToInt(part -> part.shape().triangleCount()).sum();
    }

    public Stream<Vec3> vertices() {
        return parts.stream().flatMap(part -> part.shape().vertices());
    }

    /** After a quarter turn or none, scales the model to a size that suits the stage, and stands it on the origin. */
    public Mat4 fitting(Mat4 turn) {
        Bounds turned = Bounds.around(bounds.corners().stream().map(turn::move).toList());
        Vec3 size = turned.size();
        double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
        Vec3 foot = turned.centre().with(1, turned.min().y());
        return Mat4.scaling(longest > 0 ? FITTED_SIZE / longest : 1)
                .times(Mat4.translation(foot.negated()))
                .times(turn);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Model model && spriteSheet != null && spriteSheet.equals(model.spriteSheet));
    }

    @Override
    public int hashCode() {
        return spriteSheet == null ? System.identityHashCode(this) : spriteSheet.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
