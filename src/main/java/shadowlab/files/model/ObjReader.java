package shadowlab.files.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import shadowlab.asset.Model;
import shadowlab.files.BadInput;
import shadowlab.files.Limits;
import shadowlab.files.Loading;
import shadowlab.files.Source;
import shadowlab.geometry.Floats;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;

/** Reads a Wavefront OBJ file: its faces, their texture coordinates and colours, and the materials that they use. */
final class ObjReader {
    private static final Vec3 WHITE = new Vec3(1, 1, 1);

    private final Floats positions = new Floats();
    private final Floats colours = new Floats();
    private final Floats uvs = new Floats();
    private final Map<String, Faces> groups = new LinkedHashMap<>();
    private final MaterialLibrary library;
    private String material = "";

    /** The faces of one material, over their own vertices: one for each pair of a position and a uv. */
    private static final class Faces {
        final Map<Long, Integer> numbers = new HashMap<>();
        final IntStream.Builder corners = IntStream.builder();
        final Floats positions = new Floats();
        final Floats uvs = new Floats();
        final IntStream.Builder sources = IntStream.builder();
        boolean hasUvs;

        /** The source is the vertex's number in the file, or −1. Returns its number here. */
        int add(Vec3 position, int source, float u, float v) {
            sources.add(source);
            positions.add(position);
            uvs.add(u);
            uvs.add(v);
            return uvs.size() / 2 - 1;
        }
    }

    private ObjReader(Source source) {
        library = new MaterialLibrary(source);
    }

    static Model read(Source source) {
        String text = source.text(Limits.MEGABYTES);
        checkSize(new Statements(source, text, 0, 0.1));
        ObjReader reader = new ObjReader(source);
        for (Statements line = new Statements(source, text, 0.1, 0.8); line.next(); ) {
            reader.read(line);
        }
        if (reader.groups.isEmpty()) {
            throw new BadInput(
                    source.name(), "the file has no surfaces: it needs 'f' lines that join its vertices into faces");
        }
        List<Model.Part> parts = new ArrayList<>();
        reader.groups.forEach((name, faces) -> parts.add(reader.library.dress(name, reader.mesh(faces))));
        return new Model(source.origin(reader.library.warnings()), parts, null);
    }

    /** The format declares no counts, so they are taken in a quick pass that stores nothing. */
    private static void checkSize(Statements line) {
        long triangles = 0;
        long vertices = 0;
        while (line.next()) {
            String keyword = line.keyword();
            vertices += keyword.equals("v") ? 1 : 0;
            int corners = keyword.equals("f") ? line.countWords() : -1;
            if (corners >= 0 && (corners < 3 || corners > Limits.CORNERS_A_FACE)) {
                throw line.place()
                        .error("a face needs from 3 to " + Limits.CORNERS_A_FACE + " corners, but this has " + corners);
            }
            triangles += Math.max(0, corners - 2);
            if (triangles > Limits.TRIANGLES || vertices > Limits.VERTICES) {
                throw line.place()
                        .error(
                                triangles > Limits.TRIANGLES
                                        ? Limits.exceeded(Limits.TRIANGLES, "triangles")
                                        : Limits.exceeded(Limits.VERTICES, "vertices"));
            }
        }
    }

    private void read(Statements line) {
        switch (line.keyword()) {
            case "v" -> readVertex(line);
            case "vt" -> {
                double[] uv = Arrays.copyOf(line.numbers(), 2);
                uvs.add(uv[0]);
                uvs.add(uv[1]);
            }
            case "f" -> readFace(line);
            case "usemtl" -> material = line.rest();
            case "mtllib" -> library.add(line.rest(), line.place());
            default -> {}
        }
    }

    /** A fourth number is a weight, which only curves use. Three more are a colour, from 0 to 1 or to 255. */
    private void readVertex(Statements line) {
        positions.add(line.vertex());
        double[] more = line.hasWord() ? line.numbers() : new double[0];
        if (more.length >= 3) {
            while (colours.size() < positions.size() - 3) {
                colours.add(WHITE);
            }
            colours.add(new Vec3(more[0], more[1], more[2]));
        }
    }

    private void readFace(Statements line) {
        Faces faces = groups.computeIfAbsent(material, name -> new Faces());
        if (groups.size() > Limits.PARTS) {
            throw line.place().error(Limits.exceeded(Limits.PARTS, "materials"));
        }
        List<Integer> corners = new ArrayList<>(4);
        while (line.hasWord()) {
            corners.add(corner(line.word(), line, faces));
        }
        List<Vec3> points = new ArrayList<>(corners.size());
        corners.forEach(corner -> points.add(faces.positions.vector(corner)));
        IntStream triangles = Triangulator.of(points);
        for (Vec3 crossing : points.subList(corners.size(), points.size())) {
            corners.add(faces.add(crossing, -1, 0, 0));
        }
        triangles.forEach(i -> faces.corners.add(corners.get(i)));
    }

    /** A corner is vertex/texture/normal. Each counts from 1, or backwards from −1. */
    private int corner(String word, Statements line, Faces faces) {
        int slash = word.indexOf('/');
        int written = wholeNumber(word, 0, slash < 0 ? word.length() : slash)
                .orElseThrow(() -> line.place().error("'" + Statements.brief(word) + "' is not a vertex number"));
        int count = positions.size() / 3;
        int vertex = written < 0 ? count + written : written - 1;
        if (vertex < 0 || vertex >= count) {
            throw line.place().error("the face uses vertex " + written + ", but the vertices so far are 1 to " + count);
        }
        int uv = slash < 0 ? -1 : uvNumber(word, slash + 1);
        faces.hasUvs |= uv >= 0;
        return faces.numbers.computeIfAbsent(
                (long) uv * Limits.VERTICES + vertex,
                key -> faces.add(
                        positions.vector(vertex),
                        vertex,
                        uv < 0 ? 0 : uvs.get(2 * uv),
                        uv < 0 ? 0 : uvs.get(2 * uv + 1)));
    }

    /** It is −1 if there is none. A wrong one costs only the texture, so it is no error. */
    private int uvNumber(String word, int start) {
        int end = word.indexOf('/', start);
        int written = wholeNumber(word, start, end < 0 ? word.length() : end).orElse(0);
        int number = written < 0 ? uvs.size() / 2 + written : written - 1;
        return number >= 0 && number < uvs.size() / 2 ? number : -1;
    }

    private static OptionalInt wholeNumber(String word, int start, int end) {
        try {
            return start == end ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(word, start, end, 10));
        } catch (NumberFormatException notANumber) {
            return OptionalInt.empty();
        }
    }

    private Mesh mesh(Faces faces) {
        Loading.reached(0.85);
        faces.numbers.clear();
        Mesh mesh = new Mesh(faces.positions.toArray(), faces.corners.build().toArray())
                .withUvs(faces.hasUvs ? faces.uvs.toArray() : new float[0]);
        if (colours.size() == 0) {
            return mesh;
        }
        double scale = IntStream.range(0, colours.size()).anyMatch(i -> colours.get(i) > 1.5) ? 255 : 1;
        Floats own = new Floats();
        faces.sources
                .build()
                .forEach(vertex -> own.add(
                        vertex >= 0 && 3 * vertex < colours.size()
                                ? colours.vector(vertex).over(scale)
                                : WHITE));
        return mesh.withColours(own.toArray());
    }
}
