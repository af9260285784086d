package shadowlab.scene;

import java.awt.Color;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.MaskPictures;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.asset.Wrap;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;

/**
 * The plane that receives shadows, and the square of it that is drawn.
 *
 * @param centre holds the square still while the point slides about; without it, the square follows the point
 * @param colour red, green and blue from 0 to 1, which multiply the picture's
 * @param tiles how many times the picture is repeated along a side
 */
public record Floor(
        Vec3 point, Heading normal, double size, @Nullable Vec3 centre, Picture picture, int tiles, Vec3 colour) {
    /** Whether the floor has its grid and its outline, and a 3D view its axes. */
    public static final Key<Boolean> GRID = Key.of("plane.grid", true);

    public static final Floor DEFAULT =
            new Floor(Vec3.ZERO, Heading.UP, 10, null, MaskPictures.GROUNDS.get("none"), 1, new Vec3(1, 1, 1));

    public Plane plane() {
        return new Plane(point, normal.vector());
    }

    public Square square() {
        return Square.facing(normal.vector(), plane().foot(centreOrPoint()), size);
    }

    /** The unit normal on the upper side, whichever way N points. */
    public Vec3 up() {
        Vec3 unit = normal.vector().unit();
        return unit.y() < 0 ? unit.negated() : unit;
    }

    public Vec3 centreOrPoint() {
        return centre == null ? point : centre;
    }

    /** The square, with its picture. Seen from +z, the picture is upright. */
    public Model.Part part() {
        Mesh mesh = square().mesh();
        float side = tiles;
        int rgb = new Color(channel(0), channel(1), channel(2)).getRGB() & 0xffffff;
        return MaskPictures.isNone(picture)
                ? new Model.Part(mesh, mesh, rgb, null, MaterialOptions.SOLID)
                : new Model.Part(
                        mesh,
                        mesh.withUvs(new float[] {0, side, 0, 0, side, 0, side, side}),
                        rgb,
                        Texture.of(picture, Wrap.REPEAT),
                        MaterialOptions.SOLID);
    }

    /** Its first two rows give the (u, v) that {@link #part} has at a point of the plane. */
    public Mat4 uvFromWorld() {
        Square square = square();
        return Mat4.scaling(tiles / size)
                .times(Mat4.placing(
                                square.xAxis(),
                                square.zAxis().negated(),
                                square.normal(),
                                square.at(-size / 2, size / 2))
                        .inverse());
    }

    private float channel(int index) {
        return (float) Math.max(0, Math.min(1, colour.get(index)));
    }

    public Floor withPoint(Vec3 to) {
        return new Floor(to, normal, size, centre, picture, tiles, colour);
    }

    public Floor withNormal(Heading to) {
        return new Floor(point, to, size, centre, picture, tiles, colour);
    }

    public Floor withSize(double to) {
        return new Floor(point, normal, to, centre, picture, tiles, colour);
    }

    public Floor withCentre(Vec3 to) {
        return new Floor(point, normal, size, to, picture, tiles, colour);
    }

    public Floor withPicture(Picture to) {
        return new Floor(point, normal, size, centre, to, tiles, colour);
    }

    public Floor withTiles(int to) {
        return new Floor(point, normal, size, centre, picture, to, colour);
    }

    public Floor withColour(Vec3 to) {
        return new Floor(point, normal, size, centre, picture, tiles, to);
    }
}
