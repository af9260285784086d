package shadowlab.io.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.asset.Model;
import shadowlab.error.BadInput;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.VertexWelder;
import shadowlab.io.HeapBudget;
import shadowlab.io.Limits;
import shadowlab.io.LoadProgress;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.model.ObjVertexIndex.Corner;
import shadowlab.text.Text;

/** Reads a Wavefront OBJ file: its faces, and the materials that they use. */
final class ObjReader {
    private final ObjVertices vertices;
    private final MaterialLibrary library;
    private final Map<Group, Faces> groups = new LinkedHashMap<>();
    private final SkippedFaces tooShort = new SkippedFaces(SkippedFaces.TOO_SHORT);
    private final SkippedFaces notFinite = new SkippedFaces(SkippedFaces.NOT_FINITE);
    private final Set<String> leftOut = new LinkedHashSet<>();
    private String material = "";
    private boolean smooth = true;

    private enum Normals {
        GIVEN,
        SMOOTH,
        FLAT
    }

    /** The faces of a group become one part. */
    private record Group(String material, Normals normals) {}

    private record Faces(ObjVertexIndex corners, IntStream.Builder triangles) {}

    private ObjReader(Source source, Vec3 offset) {
        vertices = new ObjVertices(offset);
        library = new MaterialLibrary(source);
    }

    static Model read(Source source) {
        String text = StatementScanner.textOf(source, Limits.MEGABYTES);
        Vec3 offset = survey(new StatementScanner(source, text, 0, 0.1));
        ObjReader reader = new ObjReader(source, offset);
        for (StatementScanner line = new StatementScanner(source, text, 0.1, 0.8); line.next(); ) {
            reader.read(line);
        }
        reader.tooShort.warn();
        reader.notFinite.warn();
        if (reader.groups.isEmpty()) {
            throw new BadInput(source.name(), Text.of("obj.noSurfaces"));
        }
        ReadLog.leftOut(source, reader.leftOut);
        return new Model(source.origin(), reader.parts(), offset, List.of());
    }

    /** The format declares no counts, so they are taken in a quick pass that stores next to nothing. Returns the model's offset. */
    private static Vec3 survey(StatementScanner line) {
        List<Vec3> samples = new ArrayList<>();
        long triangles = 0;
        long vertices = 0;
        while (line.next()) {
            String keyword = line.keyword();
            if (keyword.equals("v") && vertices++ < OriginOffset.SAMPLES) {
                samples.add(line.vertex());
            }
            int corners = keyword.equals("f") ? line.countWords() : 0;
            if (corners > Limits.CORNERS_A_FACE) {
                throw line.place().error(Limits.exceeded(Limits.CORNERS_A_FACE, "corners in one face"));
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
        HeapBudget.require(Limits.BYTES_A_TRIANGLE * triangles, line.place().source());
        return OriginOffset.offsetOf(samples);
    }

    private void read(StatementScanner line) {
        switch (line.keyword()) {
            case "v" -> vertices.readPosition(line);
            case "vt" -> vertices.readUv(line);
            case "vn" -> vertices.readNormal(line);
            case "f" -> readFace(line);
            case "s" -> smooth = !Set.of("off", "0").contains(line.keyword());
            case "usemtl" -> material = line.rest();
            case "mtllib" -> library.add(line.rest(), line.place());
            case "l" -> leftOut.add(Text.of("leftOut.lines"));
            case "p" -> leftOut.add(Text.of("leftOut.points"));
            case "curv", "curv2", "surf" -> leftOut.add(Text.of("leftOut.curves"));
            default -> {}
        }
    }

    private void readFace(StatementScanner line) {
        List<Corner> corners = new ArrayList<>(4);
        List<Vec3> points = new ArrayList<>(4);
        while (line.hasWord()) {
            corners.add(vertices.corner(line.word(), line));
        }
        corners.forEach(corner -> points.add(vertices.position(corner)));
        if (corners.size() < 3) {
            tooShort.add(line.place());
        } else if (!points.stream().allMatch(Vec3::isFinite)) {
            notFinite.add(line.place());
        } else {
            addFace(corners, points);
        }
        if (groups.size() > Limits.PARTS) {
            throw line.place().error(Limits.exceeded(Limits.PARTS, "materials"));
        }
    }

    private void addFace(List<Corner> corners, List<Vec3> points) {
        boolean given = corners.stream().allMatch(corner -> corner.normal() >= 0);
        corners.replaceAll(corner -> given ? corner : new Corner(corner.position(), corner.uv(), -1));
        Normals made = smooth ? Normals.SMOOTH : Normals.FLAT;
        Faces faces = groups.computeIfAbsent(
                new Group(material, given ? Normals.GIVEN : made),
                group -> new Faces(new ObjVertexIndex(), IntStream.builder()));
        IntStream triangles = Triangulator.of(points);
        for (Vec3 crossing : points.subList(corners.size(), points.size())) {
            corners.add(vertices.crossing(crossing, corners.get(0)));
        }
        triangles.forEach(i -> faces.triangles().add(faces.corners().numberOf(corners.get(i))));
    }

    private List<Model.Part> parts() {
        library.prepare(groups.keySet().stream().map(Group::material).collect(Collectors.toSet()));
        List<Model.Part> parts = new ArrayList<>();
        groups.forEach((group, faces) -> {
            LoadProgress.reached(0.85);
            Mesh mesh = vertices.mesh(faces.corners(), faces.triangles().build().toArray());
            parts.add(library.dress(group.material(), shaded(mesh, group.normals())));
        });
        return parts;
    }

    private static Mesh shaded(Mesh mesh, Normals normals) {
        return switch (normals) {
            case GIVEN -> VertexWelder.mended(mesh);
            case SMOOTH -> mesh;
            case FLAT -> VertexWelder.faceted(mesh);
        };
    }
}
