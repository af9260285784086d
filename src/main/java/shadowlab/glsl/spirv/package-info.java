/** Reading the SPIR-V that glslang writes. */
package shadowlab.glsl.spirv;
