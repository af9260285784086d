package shadowlab.ui.editor;

import java.util.List;
import shadowlab.debugger.Warning;
import shadowlab.debugger.Warnings;
import shadowlab.effect.Effect;
import shadowlab.error.BadInput;
import shadowlab.render.RenderRequest;
import shadowlab.ui.state.Lab;
import shadowlab.ui.view.RenderLoop;

/** Looks for the edited effect's warnings, whenever its picture has stopped changing. */
final class WarningSearch {
    private final Lab lab;
    private final RenderLoop<Findings> loop = new RenderLoop<>(this::take);
    private Findings findings = new Findings("", List.of());

    private record Findings(String text, List<Warning> warnings) {}

    WarningSearch(Lab lab) {
        this.lab = lab;
    }

    void begin(RenderRequest frame, Effect effect) {
        loop.whenStill(abandoned -> {
            try {
                return new Findings(effect.text(), Warnings.in(frame, abandoned));
            } catch (BadInput runaway) {
                // The picture's own frame tells of a loop that runs away.
                return new Findings(effect.text(), List.of());
            }
        });
    }

    /** None until this very text has been searched. */
    List<Warning> warningsIn(String text) {
        return findings.text().equals(text) ? findings.warnings() : List.of();
    }

    private void take(Findings found) {
        findings = found;
        lab.refresh();
    }
}
