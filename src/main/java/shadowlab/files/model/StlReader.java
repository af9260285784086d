package shadowlab.files.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.asset.BuiltInModels;
import shadowlab.asset.Model;
import shadowlab.files.BadInput;
import shadowlab.files.Limits;
import shadowlab.files.Loading;
import shadowlab.files.Place;
import shadowlab.files.Source;
import shadowlab.geometry.Floats;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.scene.parameter.Rule;

/** Reads an STL file, binary or text. Its normals are often wrong, so only its corners are used. */
final class StlReader {
    private static final int HEADER = 84;
    private static final int RECORD = 50;

    private StlReader() {}

    static Model read(Source source) {
        byte[] head = source.head(4096);
        float[] xyz = isBinary(head, source.size()) ? binary(source, head) : text(source);
        if (xyz.length == 0) {
            throw new BadInput(source.name(), "the file has no surfaces: it holds no facets");
        }
        Loading.reached(0.85);
        Mesh mesh = new Mesh(xyz, IntStream.range(0, xyz.length / 3).toArray());
        return new Model(source.origin(List.of()), List.of(Model.Part.of(mesh, BuiltInModels.CLAY)), null);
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
        // A program that writes as it goes may leave the count at 0.
        long count = declared(head) == 0 ? held : declared(head);
        if (count > Limits.TRIANGLES || count > held) {
            throw new BadInput(
                    source.name(),
                    count > Limits.TRIANGLES
                            ? Limits.exceeded(Limits.TRIANGLES, "triangles") + ", by its header"
                            : "the file is cut short: it declares " + count + " triangles, and holds " + held);
        }
        ByteBuffer file = ByteBuffer.wrap(source.bytes(Limits.MEGABYTES)).order(ByteOrder.LITTLE_ENDIAN);
        float[] xyz = new float[9 * (int) count];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = file.getFloat(HEADER + i / 9 * RECORD + 12 + i % 9 * 4);
            if (!(Math.abs(xyz[i]) <= Rule.LARGEST)) {
                throw new BadInput(
                        source.name(), "triangle " + (i / 9 + 1) + " has a number that is not between -1e12 and 1e12");
            }
        }
        return xyz;
    }

    private static float[] text(Source source) {
        Floats xyz = new Floats();
        List<Vec3> facet = new ArrayList<>();
        Statements line = new Statements(source, source.text(Limits.MEGABYTES), 0, 0.8);
        while (line.next()) {
            // A solid's name may be any word, and a whole facet may stand on one line.
            for (String word = line.keyword(); !word.isEmpty() && !word.endsWith("solid"); word = line.keyword()) {
                if (word.equals("vertex")) {
                    facet.add(line.vertex());
                } else if (word.equals("endloop") || (word.equals("endfacet") && !facet.isEmpty())) {
                    add(facet, xyz, line.place());
                }
            }
        }
        if (!facet.isEmpty()) {
            throw line.place().plus(-1).error("the file is cut short in the middle of a facet");
        }
        return xyz.toArray();
    }

    private static void add(List<Vec3> facet, Floats xyz, Place place) {
        if (facet.size() < 3 || facet.size() > Limits.CORNERS_A_FACE) {
            throw place.error("a facet needs three vertices, but this has " + facet.size());
        }
        Triangulator.of(facet).forEach(i -> xyz.add(facet.get(i)));
        facet.clear();
        if (xyz.size() / 9 > Limits.TRIANGLES) {
            throw place.error(Limits.exceeded(Limits.TRIANGLES, "triangles"));
        }
    }
}
