package shadowlab.effect.supply;

/** Something that an effect file can ask for by name. In a game, the program's own code would hand it to OpenGL. */
public sealed interface Supply permits Uniform, Sampled, Geometry, Loop {
    String name();
}
