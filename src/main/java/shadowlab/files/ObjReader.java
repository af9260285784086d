package shadowlab.files;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.concurrent.CancellationException;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Vec3;
import shadowlab.scene.parameter.Rule;
import shadowlab.text.Numbers;

/** Reads the shape in a Wavefront OBJ file: its vertices and faces. Other statements are passed over. */
final class ObjReader {
    private static final int MOST_MEGABYTES = 128;
    private static final int MOST_TRIANGLES = 2_000_000;
    private static final int MOST_CORNERS = 10_000;

    private final MeshBuilder mesh = new MeshBuilder();
    private Place place;

    private ObjReader(Source source) {
        place = new Place(source, 0);
    }

    static Mesh read(Source source) {
        ObjReader reader = new ObjReader(source);
        reader.readLines(source.text(MOST_MEGABYTES).lines().iterator());
        if (reader.mesh.triangleCount() == 0) {
            throw new BadInput(
                    source.name(), "the file has no surfaces: it needs 'f' lines that join its vertices into faces");
        }
        return reader.mesh.build();
    }

    private void readLines(Iterator<String> lines) {
        StringBuilder statement = new StringBuilder();
        while (lines.hasNext()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            place = place.plus(1);
            String line = lines.next();
            int comment = line.indexOf('#');
            String code = (comment < 0 ? line : line.substring(0, comment)).strip();
            boolean continued = code.endsWith("\\");
            statement.append(code, 0, code.length() - (continued ? 1 : 0)).append(' ');
            if (!continued || !lines.hasNext()) {
                readStatement(new StringTokenizer(statement.toString(), " \t\f\u00a0"));
                statement.setLength(0);
            }
        }
    }

    private void readStatement(StringTokenizer words) {
        String keyword = words.hasMoreTokens() ? words.nextToken() : "";
        if (keyword.equalsIgnoreCase("v")) {
            mesh.vertex(new Vec3(coordinate(words), coordinate(words), coordinate(words)));
        } else if (keyword.equalsIgnoreCase("f")) {
            readFace(words);
        }
    }

    private double coordinate(StringTokenizer words) {
        if (!words.hasMoreTokens()) {
            throw place.error("a vertex needs three numbers");
        }
        String word = words.nextToken();
        try {
            double value = Double.parseDouble(word.replace(',', '.').replace(Numbers.MINUS, "-"));
            if (Math.abs(value) <= Rule.LARGEST) {
                return value;
            }
            throw place.error("a vertex's numbers must be between -1e12 and 1e12, not '" + word + "'");
        } catch (NumberFormatException notANumber) {
            throw place.error("'" + word + "' is not a number");
        }
    }

    private void readFace(StringTokenizer words) {
        int count = words.countTokens();
        if (count < 3 || count > MOST_CORNERS) {
            throw place.error("a face needs from 3 to " + MOST_CORNERS + " corners, but this has " + count);
        }
        List<Integer> corners = new ArrayList<>(count);
        while (words.hasMoreTokens()) {
            corners.add(vertexNumber(words.nextToken()));
        }
        Triangulator.add(corners, mesh);
        if (mesh.triangleCount() > MOST_TRIANGLES) {
            throw place.error("the model has more than the limit of " + MOST_TRIANGLES + " triangles");
        }
    }

    /** A corner is vertex/texture/normal. Vertices count from 1, or backwards from −1. */
    private int vertexNumber(String corner) {
        int slash = corner.indexOf('/');
        try {
            int written = Integer.parseInt(corner, 0, slash < 0 ? corner.length() : slash, 10);
            int number = written < 0 ? mesh.vertexCount() + written : written - 1;
            if (number >= 0 && number < mesh.vertexCount()) {
                return number;
            }
            throw place.error(
                    "the face uses vertex " + written + ", but the vertices so far are 1 to " + mesh.vertexCount());
        } catch (NumberFormatException notANumber) {
            throw place.error("'" + corner + "' is not a vertex number");
        }
    }
}
