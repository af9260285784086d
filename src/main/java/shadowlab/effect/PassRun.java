package shadowlab.effect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import shadowlab.asset.Model;
import shadowlab.effect.supply.Draw;
import shadowlab.effect.supply.FrameInputs;
import shadowlab.effect.supply.Item;
import shadowlab.effect.supply.Loop;
import shadowlab.geometry.Frustum;
import shadowlab.raster.DrawState;
import shadowlab.text.Text;

/** One run of a pass: its only one, or that of one turn. */
record PassRun(Effect effect, Pass pass, Optional<Loop.Turn> turn) {
    /** Passes that repeat for the same thing take their turns together. Each turn may have its own variant of the effect. */
    static List<PassRun> allOf(Effect effect, Function<Loop.Turn, Effect> variants, FrameInputs frame) {
        List<PassRun> runs = new ArrayList<>();
        Set<Loop> done = new HashSet<>();
        for (Pass pass : effect.passes()) {
            Optional<Loop> each = pass.settings().draws().each();
            if (each.isEmpty()) {
                runs.add(new PassRun(effect, pass, Optional.empty()));
            } else if (done.add(each.get())) {
                each.get().turnsIn(frame).forEach(turn -> runs.addAll(ofTurn(variants.apply(turn), turn)));
            }
        }
        return runs;
    }

    private static List<PassRun> ofTurn(Effect variant, Loop.Turn turn) {
        return variant.passes().stream()
                .filter(pass -> pass.settings().draws().each().equals(Optional.of(turn.loop())))
                .map(pass -> new PassRun(variant, pass, Optional.of(turn)))
                .toList();
    }

    /** Which layer of its target it draws. */
    int index() {
        return turn.map(Loop.Turn::index).orElse(0);
    }

    List<Item> itemsIn(FrameInputs frame) {
        return itemsIn(frame, true);
    }

    List<Item> itemsIn(FrameInputs frame, boolean culls) {
        // Opening the editor must not change the picture, and a divide for each vertex shows the floor's diagonal.
        boolean editsBuiltIn = Edit.in(frame.scene())
                .filter(it -> it.document().origin().file().isEmpty())
                .isPresent();
        DrawList draws = pass.settings().draws();
        return draws.geometry().stream()
                .flatMap(geometry -> geometry.reader().apply(frame, index()).stream())
                .filter(item ->
                        !culls || !pass.skips(DrawList.Skip.OUTSIDE) || !item.is(it -> !it.mayTouch(frustumIn(frame))))
                // The readouts and the ray cast work on the scene's own floor, so the built-in effects must draw just
                // that.
                .map(item -> effect.isBuiltIn() ? item : item.inOwnCoordinates(frame.scene(), editsBuiltIn))
                .filter(item -> draws.when()
                        .map(it -> it.valueIn(drawOf(item, item.whole(), 0, frame, 1, 1))
                                        .get(0)
                                != 0)
                        .orElse(true))
                .toList();
    }

    /** For people. */
    String nameOf(Item item) {
        if (effect.isBuiltIn()) {
            String key = "draw." + pass.name();
            return Text.bundle().containsKey(key) ? Text.of(key, item.name(), index() + 1) : item.name();
        }
        return item.name().isEmpty() ? pass.name() : Text.of("phrase.named", pass.name(), item.name());
    }

    boolean skipsBackOf(Item item, FrameInputs frame) {
        return pass.skips(DrawList.Skip.HIDDEN)
                && pass.settings().state().cull() == DrawState.CullFace.NONE
                && item.is(it -> it.hidesBackFrom(frustumIn(frame)));
    }

    /** One for the whole item, or one for each of its parts. The size is the target's. */
    List<Draw> drawsOf(Item item, FrameInputs frame, int width, int height) {
        List<Draw> draws = new ArrayList<>();
        int firstTriangle = 0;
        for (Model.Part part : pass.shaders().readsParts() ? item.parts() : List.of(item.whole())) {
            draws.add(drawOf(item, part, firstTriangle, frame, width, height));
            firstTriangle += part.shape().triangleCount();
        }
        return draws;
    }

    private Draw drawOf(Item item, Model.Part part, int firstTriangle, FrameInputs frame, int width, int height) {
        return new Draw(
                frame,
                turn,
                pass.looksFromTurn() ? frustumIn(frame) : frame.camera(),
                item,
                part,
                firstTriangle,
                width,
                height);
    }

    private Frustum frustumIn(FrameInputs frame) {
        return turn.map(Loop.Turn::frustum).orElse(frame.camera());
    }
}
