package shadowlab.glsl.translate;

import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.spirv.Variable;

/** A variable, or a part of one that begins so many numbers into it. */
record Pointer(Variable variable, Type type, Value offset) {
    static Pointer to(Variable variable, Code code) {
        return new Pointer(variable, variable.type(), code.constant(0));
    }

    /** An index that is out of range is clamped. */
    Pointer part(Value index) {
        if (type instanceof Type.Struct) {
            return new Pointer(variable, type.part(index.number()), offset.plus(type.offsetOf(index.number())));
        }
        Value within = index.clamp(index.like(0), index.like(type.count() - 1));
        return new Pointer(
                variable, type.part(0), offset.plus(within.times(type.part(0).size())));
    }
}
