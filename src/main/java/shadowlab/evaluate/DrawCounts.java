package shadowlab.evaluate;

import java.util.List;
import shadowlab.scene.parameter.Concept;
import shadowlab.technique.Reading;
import shadowlab.technique.Readout;
import shadowlab.technique.Subject;

/** The draws that the renderer is asked for, counted without filling a pixel, so that they can be charted. */
final class DrawCounts implements Subject {
    @Override
    public List<Readout> readouts() {
        return List.of(Readout.number(
                "draws",
                Concept.PLAIN,
                scene -> Reading.count(Shot.dryRun(scene).draws())));
    }
}
