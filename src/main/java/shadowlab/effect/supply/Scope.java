package shadowlab.effect.supply;

import java.util.function.Function;

/** What a uniform's or a texture's value depends on. */
public sealed interface Scope permits Scope.Fixed, Loop {
    enum Fixed implements Scope {
        /** Only the scene, so it is read once a frame. */
        FRAME,
        /** The object, the camera or the target too. */
        DRAW,
        /** One of a model's parts. A pass that reads such a value draws the parts one by one. */
        PART;

        @Override
        public <T> T read(String name, Draw draw, Function<Draw, T> reader) {
            return this == FRAME ? draw.frame().once(name, () -> reader.apply(draw)) : reader.apply(draw);
        }
    }

    <T> T read(String name, Draw draw, Function<Draw, T> reader);
}
