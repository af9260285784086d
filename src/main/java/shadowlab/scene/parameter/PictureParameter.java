package shadowlab.scene.parameter;

import shadowlab.asset.BuiltIns;
import shadowlab.asset.Picture;

/** A parameter that is one of the built-in pictures, or one from a file. */
public record PictureParameter(String name, Concept concept, Access<Picture> access, BuiltIns<Picture> builtIn)
        implements Parameter<Picture> {}
