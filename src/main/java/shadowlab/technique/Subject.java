package shadowlab.technique;

import java.util.List;

/** A part of the course: its numbers and its marks. */
public interface Subject {

    default List<Readout> readouts() {
        return List.of();
    }

    /** Whether its readouts need a frame, or a pass over whole meshes: too slow for a chart. */
    default boolean isCostly() {
        return false;
    }

    /** In the order in which they are drawn. */
    default List<Layer> layers() {
        return List.of();
    }
}
