package shadowlab.io.model;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import shadowlab.geometry.FloatList;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.io.model.ObjVertexIndex.Corner;
import shadowlab.text.Text;

/** An OBJ file's lists of positions, colours, texture coordinates and normals, which its faces refer to. */
final class ObjVertices {
    private static final Vec3 WHITE = new Vec3(1, 1, 1);

    private final Vec3 offset;
    private final FloatList positions = new FloatList();
    private final FloatList colours = new FloatList();
    private final FloatList uvs = new FloatList();
    private final FloatList normals = new FloatList();

    /** Where a face's outline crosses itself. They are numbered from −1 downwards. */
    private final FloatList crossings = new FloatList();

    private double brightest;

    ObjVertices(Vec3 offset) {
        this.offset = offset;
    }

    /** A fourth number is a weight, which only curves use. Three more are a colour, from 0 to 1 or to 255. */
    void readPosition(StatementScanner line) {
        positions.add(line.vertex().minus(offset));
        double[] more = line.hasWord() ? line.numbers() : new double[0];
        if (more.length >= 3) {
            while (colours.size() < positions.size() - 3) {
                colours.add(WHITE);
            }
            colours.add(new Vec3(more[0], more[1], more[2]));
            brightest = Math.max(Math.max(brightest, more[0]), Math.max(more[1], more[2]));
        }
    }

    void readUv(StatementScanner line) {
        Arrays.stream(Arrays.copyOf(line.numbers(), 2)).forEach(uvs::add);
    }

    void readNormal(StatementScanner line) {
        double[] xyz = line.numbers();
        normals.add(xyz.length < 3 ? Vec3.ZERO : new Vec3(xyz[0], xyz[1], xyz[2]));
    }

    /** A corner is position/uv/normal. Each counts from 1, or backwards from −1. Only the first must be right. */
    Corner corner(String word, StatementScanner line) {
        String[] numbers = word.split("/", -1);
        int written = wholeNumber(numbers, 0)
                .orElseThrow(() -> line.place().error(Text.of("obj.notVertexNumber", StatementScanner.brief(word))));
        int count = positions.size() / 3;
        if (index(written, count) < 0) {
            throw line.place().error(Text.of("obj.noSuchVertex", written, count));
        }
        int normal = index(wholeNumber(numbers, 2).orElse(0), normals.size() / 3);
        return new Corner(
                index(written, count),
                index(wholeNumber(numbers, 1).orElse(0), uvs.size() / 2),
                normal < 0 || normals.vector(normal).isZero() ? -1 : normal);
    }

    Corner crossing(Vec3 point, Corner like) {
        crossings.add(point);
        return new Corner(-crossings.size() / 3, like.uv(), like.normal());
    }

    Vec3 position(Corner corner) {
        return corner.position() < 0 ? crossings.vector(-1 - corner.position()) : positions.vector(corner.position());
    }

    /** Either all of the corners have normals, or none has. */
    Mesh mesh(ObjVertexIndex table, int[] triangles) {
        boolean hasUvs =
                IntStream.range(0, table.size()).anyMatch(i -> table.get(i).uv() >= 0);
        return new Mesh(
                        gathered(table, 3, true, (corner, i) -> position(corner).dot(Vec3.AXES.get(i))),
                        gathered(
                                table,
                                3,
                                table.get(0).normal() >= 0,
                                (corner, i) -> normals.get(3 * corner.normal() + i)),
                        gathered(table, 2, hasUvs, (corner, i) -> corner.uv() < 0 ? 0 : uvs.get(2 * corner.uv() + i)),
                        triangles)
                .withColours(gathered(table, 4, colours.size() > 0, this::channel));
    }

    private interface Attribute {
        double of(Corner corner, int component);
    }

    private static float[] gathered(ObjVertexIndex table, int width, boolean present, Attribute attribute) {
        float[] numbers = new float[present ? width * table.size() : 0];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (float) attribute.of(table.get(i / width), i % width);
        }
        return numbers;
    }

    private double channel(Corner corner, int channel) {
        int at = 3 * corner.position() + channel;
        return channel == 3 || at < 0 || at >= colours.size() ? 1 : colours.get(at) / (brightest > 1.5 ? 255.0 : 1);
    }

    /** From 0, or −1 if the list has no such entry. */
    private static int index(int written, int count) {
        int index = written < 0 ? count + written : written - 1;
        return index >= 0 && index < count ? index : -1;
    }

    private static OptionalInt wholeNumber(String[] numbers, int which) {
        try {
            return which >= numbers.length || numbers[which].isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(Integer.parseInt(numbers[which]));
        } catch (NumberFormatException notANumber) {
            return OptionalInt.empty();
        }
    }
}
