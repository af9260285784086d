package shadowlab.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Transform;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.Picture;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.VertexWelder;
import shadowlab.io.OperatingSystem;
import shadowlab.raster.Rgba;
import shadowlab.ui.FxImages;
import shadowlab.ui.Layouts;

/** Hands meshes, matrices and pictures to JavaFX. */
final class FxMeshes {
    private static final int MANY_TRIANGLES = 10_000;

    /** JavaFX shares a vertex only among triangles whose textures run the same way, so a bare mesh is given that. */
    private static final Mat4 ASLANT = Mat4.rotation(new Vec3(1, 2, 3).unit(), 50);

    private static final float[] ANY_NORMAL = {0, 1, 0};
    private static final Map<Picture, Image> IMAGES = new WeakHashMap<>();

    private FxMeshes() {}

    /** Shows a mesh in a view, rewriting only the points if the triangles are those that it already has. */
    static void show(Mesh mesh, MeshView view) {
        Mesh previous = (Mesh) view.getUserData();
        if (mesh.equals(previous)) {
            return;
        }
        view.setUserData(mesh);
        if (mesh.triangleCount() == 0) {
            view.setMesh(null);
        } else if (previous != null
                && isPlain(mesh)
                && isPlain(previous)
                && Arrays.equals(mesh.triangles(), previous.triangles())) {
            TriangleMesh live = (TriangleMesh) view.getMesh();
            live.getPoints().setAll(mesh.positions());
            live.getTexCoords().setAll(uvsOf(mesh.textured(ASLANT)));
        } else {
            // A new one each time: JavaFX crashes if a live mesh's faces and points grow in one update.
            view.setMesh(of(mesh));
        }
    }

    private static boolean isPlain(Mesh mesh) {
        return mesh.normals().length == 0 && mesh.uvs().length == 0;
    }

    /** Given normals, JavaFX keeps three vertices for each triangle. Left to work them out, it shares the vertices. */
    private static TriangleMesh of(Mesh mesh) {
        boolean hasNormals = mesh.normals().length > 0;
        if (isPlain(mesh)
                || (hasNormals && mesh.triangleCount() >= MANY_TRIANGLES && VertexWelder.followsFaces(mesh))) {
            return of(mesh.uvs().length > 0 ? mesh : mesh.textured(ASLANT), VertexFormat.POINT_TEXCOORD);
        }
        TriangleMesh result = of(mesh, VertexFormat.POINT_NORMAL_TEXCOORD);
        result.getNormals().setAll(hasNormals ? mesh.normals() : ANY_NORMAL);
        return result;
    }

    private static TriangleMesh of(Mesh mesh, VertexFormat format) {
        TriangleMesh result = new TriangleMesh(format);
        result.getPoints().setAll(mesh.positions());
        result.getTexCoords().setAll(uvsOf(mesh));
        result.getFaces().setAll(facesOf(mesh, format));
        return result;
    }

    private static float[] uvsOf(Mesh mesh) {
        float[] uvs = mesh.uvs().length > 0 ? mesh.uvs().clone() : new float[2];
        for (int i = 1; i < uvs.length; i += 2) {
            uvs[i] = 1 - uvs[i]; // JavaFX counts v from the top
        }
        return uvs;
    }

    private static int[] facesOf(Mesh mesh, VertexFormat format) {
        int[] corners = mesh.triangles();
        int size = format.getVertexIndexSize();
        int[] faces = new int[size * corners.length];
        for (int i = 0; i < corners.length; i++) {
            faces[size * i] = corners[i];
            if (format == VertexFormat.POINT_NORMAL_TEXCOORD && mesh.normals().length > 0) {
                faces[size * i + format.getNormalIndexOffset()] = corners[i];
            }
            faces[size * i + format.getTexCoordIndexOffset()] = mesh.uvs().length > 0 ? corners[i] : 0;
        }
        return faces;
    }

    /** The views in a group, of which there are then exactly so many. */
    static List<MeshView> views(Group group, int count) {
        List<Node> children = group.getChildren();
        if (children.size() > count) {
            children.subList(count, children.size()).clear();
        }
        while (children.size() < count) {
            MeshView view = new MeshView();
            view.setCullFace(CullFace.NONE);
            view.setMaterial(material(Color.WHITE));
            children.add(view);
        }
        return children.stream().map(MeshView.class::cast).toList();
    }

    static PhongMaterial material(Color colour) {
        PhongMaterial material = new PhongMaterial(colour);
        // Left unset, it draws wrongly on Apple Silicon. Set, it costs a highlight's work in every pixel.
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            material.setSpecularColor(Color.BLACK);
        }
        return material;
    }

    static void paint(MeshView view, Color colour, @Nullable Picture picture) {
        PhongMaterial material = (PhongMaterial) view.getMaterial();
        if (!colour.equals(material.getDiffuseColor())) {
            material.setDiffuseColor(colour);
        }
        material.setDiffuseMap(
                picture == null ? null : IMAGES.computeIfAbsent(picture, same -> FxImages.of(same.pixels())));
    }

    /** Adds a colour that no light changes. JavaFX takes it only as a picture. */
    static void glow(MeshView view, Color colour) {
        PhongMaterial material = (PhongMaterial) view.getMaterial();
        Image before = material.getSelfIlluminationMap();
        if (!colour.equals(
                before == null ? Color.BLACK : before.getPixelReader().getColor(0, 0))) {
            WritableImage texel = new WritableImage(1, 1);
            texel.getPixelWriter().setColor(0, 0, colour);
            material.setSelfIlluminationMap(texel);
        }
    }

    /** Red, green and blue are clamped, and rounded to 8 bits. */
    static Color colour(Vec3 rgb) {
        return Layouts.fx(new java.awt.Color(Rgba.of(rgb, 1).packed()));
    }

    static void place(Node node, Mat4 m) {
        node.getTransforms()
                .setAll(Transform.affine(
                        m.x().x(), m.x().y(), m.x().z(), m.x().w(), m.y().x(), m.y().y(), m.y().z(), m.y().w(),
                        m.z().x(), m.z().y(), m.z().z(), m.z().w()));
    }
}
