package shadowlab.ui.view;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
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

/** Hands meshes, matrices and pictures to JavaFX. */
final class FxMeshes {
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
            ((TriangleMesh) view.getMesh()).getPoints().set(0, mesh.positions(), 0, mesh.positions().length);
        } else {
            // A new one each time: JavaFX crashes if a live mesh's faces and points grow in one update.
            view.setMesh(of(mesh));
        }
    }

    private static boolean isPlain(Mesh mesh) {
        return mesh.normals().length == 0 && mesh.uvs().length == 0;
    }

    private static TriangleMesh of(Mesh mesh) {
        boolean hasNormals = mesh.normals().length > 0;
        boolean hasUvs = mesh.uvs().length > 0;
        int[] corners = mesh.triangles();
        int[] faces = new int[3 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            faces[3 * i] = corners[i];
            faces[3 * i + 1] = hasNormals ? corners[i] : 0;
            faces[3 * i + 2] = hasUvs ? corners[i] : 0;
        }
        float[] uvs = hasUvs ? mesh.uvs().clone() : new float[2];
        for (int i = 1; i < uvs.length; i += 2) {
            uvs[i] = 1 - uvs[i]; // JavaFX counts v from the top
        }
        TriangleMesh result = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        result.getPoints().setAll(mesh.positions());
        result.getNormals().setAll(hasNormals ? mesh.normals() : ANY_NORMAL);
        result.getTexCoords().setAll(uvs);
        result.getFaces().setAll(faces);
        return result;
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
        // Left unset, it draws wrongly on Apple Silicon.
        material.setSpecularColor(Color.BLACK);
        return material;
    }

    static void paint(MeshView view, Color colour, @Nullable Picture picture) {
        PhongMaterial material = (PhongMaterial) view.getMaterial();
        if (!colour.equals(material.getDiffuseColor())) {
            material.setDiffuseColor(colour);
        }
        material.setDiffuseMap(picture == null ? null : IMAGES.computeIfAbsent(picture, FxMeshes::image));
    }

    static void place(Node node, Mat4 m) {
        node.getTransforms()
                .setAll(Transform.affine(
                        m.x().x(), m.x().y(), m.x().z(), m.x().w(), m.y().x(), m.y().y(), m.y().z(), m.y().w(),
                        m.z().x(), m.z().y(), m.z().z(), m.z().w()));
    }

    private static Image image(Picture picture) {
        BufferedImage pixels = picture.pixels();
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), picture.argb(), 0, width);
        return image;
    }
}
