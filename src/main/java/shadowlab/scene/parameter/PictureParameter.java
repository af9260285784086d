package shadowlab.scene.parameter;

import shadowlab.asset.BuiltInAssets;
import shadowlab.asset.Picture;

/** A parameter that is one of the built-in pictures, or one from a file. */
public record PictureParameter(String name, Concept concept, Accessor<Picture> access, BuiltInAssets<Picture> builtIn)
        implements Parameter<Picture> {}
