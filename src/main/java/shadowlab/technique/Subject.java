package shadowlab.technique;

import java.util.List;

/** A part of the course: its numbers and its marks. */
public interface Subject {

    List<Readout> readouts();

    /** In the order in which they are drawn. */
    List<Layer> layers();
}
