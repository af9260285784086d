package shadowlab.ui.editor;

import java.util.List;
import java.util.Optional;
import shadowlab.debugger.Inspection;
import shadowlab.debugger.Invocation;
import shadowlab.debugger.Iterations;
import shadowlab.effect.Effect;

/** One fragment or vertex of an inspection, and one of its iterations. The entry is −1 if there is none. */
record Selection(
        Inspection inspection,
        int entry,
        int corner,
        Optional<Invocation> invocation,
        Iterations iterations,
        int iteration) {

    static Selection of(Inspection inspection, int entry, int corner, int iteration, Effect effect) {
        Optional<Inspection.Entry> chosen =
                Optional.of(entry).filter(i -> i >= 0).map(inspection.entries()::get);
        int shown = chosen.flatMap(Inspection.Entry::fragment).isEmpty() ? Math.max(0, corner) : corner;
        Optional<Invocation> invocation =
                chosen.flatMap(it -> shown == Debugger.FRAGMENT ? it.ofFragment() : Optional.of(it.vertex(shown)));
        Iterations iterations =
                Iterations.of(invocation.map(it -> it.stepsIn(effect)).orElse(List.of()));
        return new Selection(
                inspection,
                entry,
                shown,
                invocation,
                iterations,
                Math.min(iteration, iterations.all().size() - 1));
    }

    Optional<Inspection.Entry> chosen() {
        return entry < 0 ? Optional.empty() : Optional.of(inspection.entries().get(entry));
    }
}
