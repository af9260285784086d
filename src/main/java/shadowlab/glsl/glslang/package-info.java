/** From GLSL to SPIR-V, by Khronos's own compiler in a process of its own. */
package shadowlab.glsl.glslang;
