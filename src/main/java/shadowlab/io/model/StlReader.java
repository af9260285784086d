package shadowlab.io.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.error.BadInput;
import shadowlab.geometry.FloatList;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.io.HeapBudget;
import shadowlab.io.Limits;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.scene.parameter.Constraint;
import shadowlab.text.Text;

/** Reads an STL file, binary or text. Its normals are often wrong, so only its corners are used. */
final class StlReader {
    private static final int HEADER = 84;
    private static final int RECORD = 50;

    private StlReader() {}

    static Model read(Source source) {
        byte[] head = source.head(4096);
        if (isBinary(head, source.size())) {
            return model(source, binary(source, head), Vec3.ZERO);
        }
        String text = StatementScanner.textOf(source, Limits.MEGABYTES);
        Vec3 offset = offset(new StatementScanner(source, text, 0, 0));
        return model(source, text(new StatementScanner(source, text, 0, 0.8), offset), offset);
    }

    private static Model model(Source source, float[] xyz, Vec3 offset) {
        if (xyz.length == 0) {
            throw new BadInput(source.name(), Text.of("stl.noSurfaces"));
        }
        LoadProgress.reached(0.85);
        Mesh mesh = new Mesh(xyz, IntStream.range(0, xyz.length / 3).toArray());
        return new Model(source.origin(), List.of(Model.Part.of(mesh, BuiltInModels.CLAY)), offset, List.of());
    }

    /** A binary file may begin with "solid" too, so it is known by its length, or by not reading as text. */
    private static boolean isBinary(byte[] head, long size) {
        if (head.length < HEADER) {
            return false;
        }
        String letters =
                new String(head, StandardCharsets.ISO_8859_1).replace("\0", "").toLowerCase(Locale.ROOT);
        boolean hasText = Pattern.compile("facet\\W+normal|outer\\W+loop|endsolid")
                .matcher(letters)
                .find();
        return size == HEADER + RECORD * declared(head)
                || (!hasText && IntStream.range(0, head.length).anyMatch(i -> head[i] >= 0 && head[i] < '\t'));
    }

    private static long declared(byte[] head) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - 4));
    }

    private static float[] binary(Source source, byte[] head) {
        long held = (source.size() - HEADER) / RECORD;
        if (declared(head) > Math.min(held, Limits.TRIANGLES)) {
            throw new BadInput(
                    source.name(),
                    declared(head) > Limits.TRIANGLES
                            ? Text.of("stl.byHeader", Limits.exceeded(Limits.TRIANGLES, "triangles"))
                            : Text.of("stl.cutShort", declared(head), held));
        }
        ByteBuffer file = ByteBuffer.wrap(source.bytes(Limits.MEGABYTES)).order(ByteOrder.LITTLE_ENDIAN);
        int count = count(file, (int) declared(head), source);
        HeapBudget.require(Limits.BYTES_A_TRIANGLE * count, source);
        if (new String(head, 0, HEADER, StandardCharsets.ISO_8859_1).contains("COLOR=")
                || IntStream.range(0, count).anyMatch(i -> file.getShort(HEADER + (i + 1) * RECORD - 2) < 0)) {
            ReadLog.leftOut(source, List.of(Text.of("leftOut.colours")));
        }
        return corners(file, count, source);
    }

    /** A program that writes as it goes may leave the count at 0, or at that of its first body. */
    private static int count(ByteBuffer file, int declared, Source source) {
        int held = (file.limit() - HEADER) / RECORD;
        int count = declared == 0
                ? held
                : IntStream.range(declared, held)
                        .filter(i -> !looksLikeTriangle(file, i))
                        .findFirst()
                        .orElse(held);
        if (count > Limits.TRIANGLES) {
            throw new BadInput(source.name(), Limits.exceeded(Limits.TRIANGLES, "triangles"));
        }
        if (declared > 0 && count > declared) {
            ReadLog.warn(source, Text.of("stl.moreThanDeclared", declared, count));
        }
        if (IntStream.range(HEADER + count * RECORD, file.limit())
                .anyMatch(at -> Byte.toUnsignedInt(file.get(at)) > ' ')) {
            ReadLog.warn(source, Text.of("stl.trailing"));
        }
        return count;
    }

    /** Padding is all zeros, and text read as floats makes a normal that is neither of length 1 nor 0. */
    private static boolean looksLikeTriangle(ByteBuffer file, int triangle) {
        double normal = vector(file, triangle, 0).length();
        return (normal == 0 || Math.abs(normal - 1) < 0.01)
                && !vector(file, triangle, 1).equals(vector(file, triangle, 2));
    }

    private static float[] corners(ByteBuffer file, int count, Source source) {
        float[] xyz = new float[9 * count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (vector(file, i, 1)
                    .plus(vector(file, i, 2))
                    .plus(vector(file, i, 3))
                    .isFinite()) {
                for (int number = 0; number < 9; number++) {
                    xyz[size] = file.getFloat(HEADER + i * RECORD + 12 + 4 * number);
                    if (Math.abs(xyz[size++]) > Constraint.LARGEST) {
                        throw new BadInput(source.name(), Text.of("stl.tooLarge", i + 1));
                    }
                }
            }
        }
        if (size == xyz.length) {
            return xyz;
        }
        ReadLog.warn(source, Text.of("stl.notFinite", count - size / 9));
        return Arrays.copyOf(xyz, size);
    }

    /** A triangle's normal is its vector 0, and its corners are 1 to 3. */
    private static Vec3 vector(ByteBuffer file, int triangle, int which) {
        int at = HEADER + triangle * RECORD + 12 * which;
        return new Vec3(file.getFloat(at), file.getFloat(at + 4), file.getFloat(at + 8));
    }

    private static Vec3 offset(StatementScanner line) {
        List<Vec3> samples = new ArrayList<>();
        while (samples.size() < OriginOffset.SAMPLES && line.next()) {
            for (String word = line.keyword(); !word.isEmpty() && !word.endsWith("solid"); word = line.keyword()) {
                if (word.equals("vertex")) {
                    samples.add(line.vertex());
                }
            }
        }
        return OriginOffset.offsetOf(samples);
    }

    private static float[] text(StatementScanner line, Vec3 offset) {
        SkippedFaces notFinite = new SkippedFaces(SkippedFaces.NOT_FINITE);
        SkippedFaces tooShort = new SkippedFaces(SkippedFaces.TOO_SHORT);
        FloatList xyz = new FloatList();
        List<Vec3> facet = new ArrayList<>();

        while (line.next()) {
            // A solid's name may be any word, and a whole facet may stand on one line.
            for (String word = line.keyword(); !word.isEmpty() && !word.endsWith("solid"); word = line.keyword()) {
                if (word.equals("vertex")) {
                    facet.add(line.vertex().minus(offset));
                } else if (word.equals("endloop") || (word.equals("endfacet") && !facet.isEmpty())) {
                    if (facet.size() < 3 || !facet.stream().allMatch(Vec3::isFinite)) {
                        (facet.size() < 3 ? tooShort : notFinite).add(line.place());
                    } else {
                        add(facet, xyz, line.place());
                    }
                    facet.clear();
                }
            }
        }
        if (!facet.isEmpty()) {
            throw line.place().plus(-1).error(Text.of("stl.cutInFacet"));
        }
        tooShort.warn();
        notFinite.warn();
        return xyz.toArray();
    }

    private static void add(List<Vec3> facet, FloatList xyz, SourceLine place) {
        if (facet.size() > Limits.CORNERS_A_FACE) {
            throw place.error(Limits.exceeded(Limits.CORNERS_A_FACE, "corners in one face"));
        }
        Triangulator.of(facet).forEach(i -> xyz.add(facet.get(i)));
        if (xyz.size() / 9 > Limits.TRIANGLES) {
            throw place.error(Limits.exceeded(Limits.TRIANGLES, "triangles"));
        }
    }
}
