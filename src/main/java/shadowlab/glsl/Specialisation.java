package shadowlab.glsl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shadowlab.glsl.spirv.Port;
import shadowlab.glsl.translate.Sampling;

/**
 * All that a program's code is written for, besides its two shaders. A bool uniform is taken as a constant, so that
 * the code which it switches off costs nothing.
 *
 * @param switches the values of bool uniforms; any that are left out are read as the program runs
 * @param sampling for each sampler that the shaders use
 */
public record Specialisation(FragmentOutput wanted, Map<String, Boolean> switches, Map<String, Sampling> sampling) {
    /** For one draw with these uniforms. */
    public static Specialisation of(FragmentOutput wanted, List<Port> uniforms, Bindings bindings) {
        Map<String, Boolean> switches = new HashMap<>();
        Map<String, Sampling> sampling = new HashMap<>();
        for (Port uniform : uniforms) {
            if (uniform.isSampler()) {
                sampling.put(uniform.name(), bindings.sampling(uniform.name()));
            } else if (uniform.type().name().equals("bool")) {
                switches.put(uniform.name(), bindings.numbers(uniform.name()).get(0) != 0);
            }
        }
        return new Specialisation(wanted, switches, sampling);
    }
}
