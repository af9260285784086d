package shadowlab.scene;

import org.jspecify.annotations.Nullable;
import shadowlab.asset.MaskPictures;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Model;
import shadowlab.asset.Picture;
import shadowlab.asset.Texture;
import shadowlab.asset.Wrap;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Plane;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;

/**
 * The plane that receives shadows, and the square of it that is drawn.
 *
 * @param centre holds the square still while the point slides about; without it, the square follows the point
 * @param tiles how many times the picture is repeated along a side
 */
public record Floor(
        Vec3 point, Heading normal, double size, @Nullable Vec3 centre, Picture picture, int tiles) {
    public static final Floor DEFAULT = new Floor(Vec3.ZERO, Heading.UP, 10, null, MaskPictures.GROUNDS.get("none"), 1);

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
        return MaskPictures.isNone(picture)
                ? new Model.Part(mesh, mesh, 0xffffff, null, MaterialOptions.SOLID)
                : new Model.Part(
                        mesh,
                        mesh.withUvs(new float[] {0, side, 0, 0, side, 0, side, side}),
                        0xffffff,
                        Texture.of(picture, Wrap.REPEAT),
                        MaterialOptions.SOLID);
    }

    public Floor withPoint(Vec3 to) {
        return new Floor(to, normal, size, centre, picture, tiles);
    }

    public Floor withNormal(Heading to) {
        return new Floor(point, to, size, centre, picture, tiles);
    }

    public Floor withSize(double to) {
        return new Floor(point, normal, to, centre, picture, tiles);
    }

    public Floor withCentre(Vec3 to) {
        return new Floor(point, normal, size, to, picture, tiles);
    }

    public Floor withPicture(Picture to) {
        return new Floor(point, normal, size, centre, to, tiles);
    }

    public Floor withTiles(int to) {
        return new Floor(point, normal, size, centre, picture, to);
    }
}
