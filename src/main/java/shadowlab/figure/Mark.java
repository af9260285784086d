package shadowlab.figure;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.Picture;
import shadowlab.geometry.Vec3;
import shadowlab.scene.handle.Handle;
import shadowlab.scene.parameter.EditableParameters;

/** One thing drawn in a figure. Places are in the figure's own space, and labels are TeX, or empty. */
public sealed interface Mark {

    ConceptTag tag();

    enum Symbol {
        POINT,
        RING,
        /** A very small point, of which there may be many. */
        SPECK,
        /** Seen only where it can be dragged, such as at an arrow's tip. */
        GRIP,
        /** A ring that is seen only where it can be dragged. */
        KNOB,
        SUN,
        LAMP,
        PROJECTOR
    }

    enum Style {
        THIN,
        DASHED,
        THICK,
        /** Thicker still, to stand out from the lines that it meets. */
        HEAVY,
        ARROW,
        /** Thick, with a pale edge, so that it shows on any colour. */
        CASED,
        /** A broad stripe, such as a shadow seen from the side. */
        BAND,
        /** Part of the 3D scene, so that objects hide it. */
        WIRE,
        /** A wire that is only there to help the eye. */
        FAINT_WIRE
    }

    /**
     * A point, or a light.
     *
     * @param handles the ways to drag it, of which the first that is free is used
     * @param tether where it is looked for from when it is out of view
     */
    record Dot(
            ConceptTag tag,
            Vec3 at,
            String label,
            Symbol symbol,
            List<Handle> handles,
            @Nullable Vec3 tether) implements Mark {
        public Optional<Handle> handle(EditableParameters editable) {
            return handles.stream().filter(handle -> handle.isFree(editable)).findFirst();
        }

        public boolean isLight() {
            return symbol == Symbol.SUN || symbol == Symbol.LAMP;
        }

        /** Whether it may run off to infinity, so that no view should try to follow it all the way. */
        public boolean mayRunOff() {
            return tether != null && !isLight();
        }
    }

    record Segment(ConceptTag tag, Vec3 from, Vec3 to, String label, Style style) implements Mark {
        public boolean isWire() {
            return style == Style.WIRE || style == Style.FAINT_WIRE;
        }
    }

    /** A line through many points. */
    record Polyline(ConceptTag tag, List<Vec3> points, Style style) implements Mark {}

    record Polygon(ConceptTag tag, List<Vec3> corners, double opacity) implements Mark {}

    /** Faces that all run the same way round, filled as one shape that hides most of what is behind it. */
    record Silhouette(ConceptTag tag, List<List<Vec3>> faces) implements Mark {}

    /** The angle at a corner between two directions. A right angle is drawn square. */
    record Angle(ConceptTag tag, Vec3 corner, Vec3 first, Vec3 second, String label) implements Mark {}

    record Label(ConceptTag tag, Vec3 at, String label, boolean centred) implements Mark {}

    /** A picture between two corners, in a flat figure. */
    record Image(ConceptTag tag, Picture picture, Vec3 bottomLeft, Vec3 topRight) implements Mark {}

    /** Draws nothing, but labels keep off the box around its corners, where a renderer has drawn something. */
    record Obstacle(ConceptTag tag, List<Vec3> corners) implements Mark {}

    /** Draws nothing, but a flat figure is framed so that it is in view. */
    record Extent(ConceptTag tag, Vec3 at) implements Mark {}
}
